# Query parameters and answers, as JSON Schema. Every property is required unless its name ends
# in "?". document.py adds Role, ErrorCode and Event from the server's own lists.

values:
  - &text {type: string}
  - &maybe_text {type: [string, "null"]}
  - &number {type: integer, minimum: 0}
  - &flag {type: boolean}
  - &uuid {type: string, format: uuid}
  - &time {type: string, format: date-time}
  - &maybe_time {type: [string, "null"], format: date-time}

parameters:
  at: {description: Shows the incident at an earlier moment, schema: *time}
  team: {description: Whose copy of a unit's list, schema: *text}
  copies: {description: Adds every team's copy and the unit's phones, schema: *text}
  tag: {required: true, schema: *text}
  lang: {schema: {enum: [is, en]}}
  language: {schema: {enum: [is, en]}}
  address: {description: The origin for links, schema: *text}
  replace: {description: Removes the items that the file lacks, schema: *flag}
  vouch: {description: Gives each author the role that it had, schema: *flag}

schemas:
  Error:
    properties:
      error: {properties: {code: {$ref: ErrorCode}, message: *text}}
  Author:
    properties:
      {id: *text, phone: *text, name: *text, unit: *text, team: *maybe_text, role: {$ref: Role}}
  Device:
    $ref: Author
    properties: {plan: *text, revision: *text, state: *text}
  Me:
    properties: {device: {$ref: Device}}
  Enrolled:
    properties: {token: *text, device: {$ref: Device}, now: *time}
  StoredEvent:
    $ref: Event
    properties:
      time: *time
      received: *time
      author: {$ref: Author}
      audience: *text
      seq: *number
      heard?: *time
  Result:
    properties:
      id: *maybe_text
      status: {enum: [stored, duplicate, held, rejected]}
      reason?: *text
      code?: {enum: [invalid, forbidden, conflict]}
      time?: *time
      erased?: *flag
  Synced:
    properties:
      results: {items: {$ref: Result}}
      events: {items: {$ref: StoredEvent}}
      cursor: *text
      more: *flag
      reset: *flag
      now: *time
      state: *text
      current: {items: *uuid}
  Incident:
    properties:
      id: *uuid
      level: *text
      scope: *maybe_text
      exercise: *flag
      open: *flag
      on_board: {type: [integer, "null"]}
      opened: *time
      closed: *maybe_time
      overruled_close: *maybe_time
      revision: *text
  Colours:
    properties: {red: *number, yellow: *number, green: *number, black: *number}
  Casualties:
    properties:
      accounted: *number
      unaccounted: {type: [integer, "null"], description: Null while on_board is unknown}
      untagged: *number
      remains: *number
      bystanders: *number
      arrived: *number
      colour_unknown: *number
      by_colour: {$ref: Colours}
      by_place: {type: object, additionalProperties: {$ref: Colours}}
      flags: {items: {properties: {kind: *text, tag: *maybe_text, key: *text}}}
  Destination:
    properties:
      kind: *text
      id: *text
      sent: {$ref: Colours}
      untagged: {$ref: Colours}
      colour_unknown: *number
      arrived: *number
      overdue: *number
      capacity: &limits
        type: [object, "null"]
        propertyNames: &limit {enum: [red, yellow, green, total]}
        additionalProperties: {type: integer}
      stated: {type: [object, "null"], properties: {time: *time, by: *text}}
      room: *limits
      over: {items: *limit}
  Person:
    properties:
      tag: *text
      colour: {enum: [red, yellow, green, black, null]}
      place: *text
      bystander: *flag
      time: *time
      post: *maybe_text
      towards: *maybe_text
      destination: {type: [object, "null"], properties: {kind: *text, id: *text}}
      arrived: *flag
      awaited: *flag
  CasualtyDetails:
    properties:
      incident: {$ref: Incident}
      casualties: {$ref: Casualties}
      people: {items: {$ref: Person}}
      destinations: {items: {$ref: Destination}}
      dismissed: &list {type: array}
      posts: *list
      links: *list
      series: {}
  Progress:
    properties: {done: *number, skipped: *number, total: *number}
  Board:
    properties:
      incident: {$ref: Incident}
      casualties: {$ref: Casualties}
      units:
        items:
          $ref: Progress
          properties: {unit: *text, team: *maybe_text, called_out: *flag, last_sync: *maybe_time}
      roles: &shared {items: {$ref: Progress, properties: {id: *text, holders: {type: array}}}}
      areas: *shared
      held: *number
      at: *maybe_time
      requests:
        items: {properties: {id: *uuid, what: *text, state: {enum: [open, coming, declined, done]}}}
      rollcall:
        type: [object, "null"]
        properties:
          id: *uuid
          missing: *number
          silent: {items: {properties: {unit: *text, team: *maybe_text}}}
  Carried:
    properties: {stored: *number, held: *number, duplicate: *number, rejected: *number}
  Log:
    properties: {incident: {$ref: Incident}, events: {items: {$ref: StoredEvent}}}
  Due:
    properties:
      years: {type: [integer, "null"]}
      last: *maybe_text
      due: *maybe_text
      overdue: {type: [boolean, "null"]}
  Readiness:
    properties:
      units: {items: {properties: {unit: *text, devices: *number, checklists: {$ref: Due}}}}
      review: {$ref: Due}
      exercise: {$ref: Due}
