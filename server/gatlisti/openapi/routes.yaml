# Every route, under its OpenAPI tag. Tests hold this to the server and to docs/developers/api.md.
#
#   role    the least role; `none` needs no token
#   body    the marshmallow schema in a feature's schemas.py that reads it, or a media type
#   query   names from `parameters` in shapes.yaml
#   gives   a schema in shapes.yaml, a media type, or the keys of a JSON object
#   root    true if the path is not under /api/v1

api:
  POST /enrol:
    {role: none, does: Exchanges an invite code for a token, body: people.Enrolment, gives: Enrolled}
  POST /invitation:
    role: none
    does: Tells what an invite code is for
    body: people.Invitation
    gives: [plan, plan_name, unit, unit_name, team, role, expires]
  GET /me:
    {role: member, does: Describes this device, gives: Me}
  POST /sync:
    {role: member, does: Pushes and pulls events, body: sync.SyncRequest, gives: Synced}
  GET /plans/{plan}/revisions/{revision}:
    {role: member, does: A compiled plan, gives: [id, name, levels, scopes, posts, checklists]}
  GET /healthz:
    {role: none, root: true, does: Checks the database, gives: [status]}
  GET /:
    {role: none, root: true, does: The app, gives: text/html}
  GET /sw.js:
    {role: none, root: true, does: The service worker, gives: text/javascript}
  GET /manifest.webmanifest:
    {role: none, root: true, does: The app's manifest, gives: application/manifest+json}
  GET /icons/{name}:
    {role: none, root: true, does: An icon, gives: "*/*"}
  GET /assets/{name}:
    {role: none, root: true, does: A script or style, gives: "*/*"}

board:
  GET /plans/{plan}/incidents:
    {role: chief, does: Lists the incidents, gives: [incidents]}
  GET /incidents/{incident}/board:
    {role: chief, does: The board, query: [at], gives: Board}
  GET /incidents/{incident}/checklists/{checklist}:
    {role: chief, does: Who marked what on a list, query: [at, team, copies], gives: [items, earlier]}
  GET /incidents/{incident}/report:
    {role: chief, does: The report, query: [lang], gives: text/html}

casualties:
  GET /incidents/{incident}/casualties:
    role: chief
    does: People, flags and flow
    query: [at]
    gives: CasualtyDetails
  GET /incidents/{incident}/casualties/trail:
    {role: chief, does: One tag's history, query: [tag, at], gives: [tag, counts, arrivals]}

command:
  GET /plans/{plan}/held:
    {role: command, does: Held events by phone, gives: [held, phones]}
  GET /incidents/{incident}/log.json:
    {role: chief, does: Every event of an incident, gives: Log}
  GET /incidents/{incident}/cap.xml:
    {role: chief, does: The latest change as CAP 1.2, gives: application/xml}

paper:
  GET /incidents/{incident}/paper:
    {role: counter, does: The counts that stand, gives: [id, exercise, opened, closed, counts]}
  POST /incidents/{incident}/paper/preview:
    role: counter
    does: Reads a tally sheet
    body: paper.SheetRequest
    gives: &review [totals, problems, counts, tables]
  POST /incidents/{incident}/paper:
    {role: counter, does: Enters a tally sheet, body: paper.SheetRequest, gives: *review}
  GET /incidents/{incident}/casualties.csv:
    {role: chief, does: A row per person, query: [lang], gives: text/csv}
  GET /incidents/{incident}/casualties.xlsx:
    role: chief
    does: People and all counts
    query: [lang]
    gives: &xlsx application/vnd.openxmlformats-officedocument.spreadsheetml.sheet

faults:
  POST /plans/{plan}/rescue/preview:
    role: command
    does: Reads a rescue file
    body: application/octet-stream
    gives: [saved, authors]
  POST /plans/{plan}/rescue:
    role: command
    does: Imports a rescue file
    query: [vouch]
    body: application/octet-stream
    gives: [saved, authors, stored, held, duplicate, rejected]
  POST /plans/{plan}/carried:
    role: member
    does: Delivers a rescue file that another phone sealed
    body: application/octet-stream
    gives: Carried

push:
  GET /push/key:
    {role: member, does: The public VAPID key, gives: [key]}
  PUT /push/subscription:
    {role: member, does: Subscribes this phone, body: callout.NewSubscription, gives: [subscribed]}
  DELETE /push/subscription:
    {role: member, does: Ends its subscription, gives: [subscribed]}
  POST /plans/{plan}/test-push:
    {role: member, does: Sends a test notification, body: callout.TestPush, gives: [queued]}
  GET /incidents/{incident}/answers:
    {role: chief, does: Who has answered the call-out, gives: [incident, totals, units]}

people:
  POST /plans/{plan}/invites:
    {role: chief, does: Makes an invite, body: people.NewInvite, gives: [invite, code, url, qr]}
  GET /plans/{plan}/invites:
    {role: chief, does: Lists the invites that work, gives: [invites]}
  DELETE /plans/{plan}/invites/{invite}:
    {role: chief, does: Withdraws an invite, gives: [withdrawn]}
  POST /plans/{plan}/posters:
    {role: chief, does: Makes many invites, body: people.NewPosters, gives: [posters]}
  GET /plans/{plan}/posters:
    {role: chief, does: The open posters that this token made, query: [address], gives: [posters]}
  GET /plans/{plan}/phones:
    {role: chief, does: Lists the phones, gives: [phones]}
  PATCH /plans/{plan}/phones/{phone}:
    {role: chief, does: Renames or moves a phone, body: people.Change, gives: [phone]}
  POST /plans/{plan}/phones/{phone}/revoke:
    {role: chief, does: Revokes a phone, body: people.Revocation, gives: [revoked]}
  PUT /me/readiness:
    role: member
    does: Reports this phone's readiness
    body: callout.Report
    gives: [installed, offline_ready, revision]
  GET /plans/{plan}/readiness:
    {role: chief, does: Every unit's readiness, gives: Readiness}

unit-checklists:
  GET /plans/{plan}/edits:
    {role: admin, does: The state of every unit's edits, gives: [units]}
  GET /plans/{plan}/units/{unit}/edits:
    role: chief
    does: A unit's draft and published edits
    gives: &desk [draft, waiting, published, returned, checked, duties]
  PUT /plans/{plan}/units/{unit}/edits/draft:
    {role: chief, does: Saves the draft, body: editor.Saving, gives: *desk}
  POST /plans/{plan}/units/{unit}/edits/move:
    {role: chief, does: Moves an item, body: editor.Moving, gives: *desk}
  POST /plans/{plan}/units/{unit}/edits/publish:
    {role: chief, does: Publishes or submits the draft, body: editor.Versioned, gives: *desk}
  POST /plans/{plan}/units/{unit}/edits/decision:
    {role: chief, does: Decides on a submission, body: editor.Deciding, gives: *desk}
  PUT /plans/{plan}/units/{unit}/edits/check:
    {role: chief, does: Records a check against the plan, body: editor.Checking, gives: *desk}
  GET /plans/{plan}/units/{unit}/edits/history:
    {role: chief, does: Who changed what, gives: [entries]}
  GET /plans/{plan}/units/{unit}/edits/items.csv:
    {role: chief, does: Own items as CSV, query: [language], gives: text/csv}
  GET /plans/{plan}/units/{unit}/edits/items.xlsx:
    {role: chief, does: Own items as XLSX, query: [language], gives: *xlsx}
  POST /plans/{plan}/units/{unit}/edits/import:
    role: chief
    does: Reads a spreadsheet of items
    body: application/octet-stream
    query: [replace]
    gives: [version, edits, changes, errors, skipped]
