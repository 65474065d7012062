"""Hold the server's log to what the phones recorded. It yields what differs."""

from gatlisti.log.queries import read_events


def audit_log(director, earlier):
    """`earlier` is how many events the log had before this director's day."""
    database = director.server.services.database
    with database.read() as connection:
        log = read_events(connection, "keflavik")
        if database.is_sqlite:
            verdict = connection.exec_driver_sql("PRAGMA integrity_check").scalar()
            yield from [] if verdict == "ok" else [f"The database is damaged: {verdict}"]
    if sorted(event.seq for event in log) != list(range(1, len(log) + 1)):
        yield "The log's numbers have a gap"
    # An erasure adds a close of its own, which has no author.
    today = (event for event in log if event.seq > earlier)
    stored = {e.id: e for e in today if e.author.phone or e.type != "incident.close"}
    wanted = {
        event["id"]: (phone.screen["phone"], event)
        for phone in director.fleet.phones
        for event in phone.recorded
        if event["id"] not in director.perished
    }
    yield from _name("lost", [wanted[name] for name in wanted.keys() - stored.keys()])
    yield from _name("never recorded", [stored[name] for name in stored.keys() - wanted.keys()])
    kept = {name: stored[name] for name in stored.keys() & wanted.keys() - director.erased}
    yield from _name("changed", [e for e in kept.values() if _show(e) != wanted[e.id]])
    left = [stored[name] for name in director.erased & stored.keys() if stored[name].data]
    yield from _name("not erased", left)
    for phone in director.phones:
        events = phone.do("showStore")["events"]
        redated = [
            kept[name] for name, _, time, _ in events if name in kept and kept[name].time != time
        ]
        yield from _name(f"dated otherwise on {phone}", redated)
        yield from _name(f"dated before {phone}'s earlier word", _list_overtaken(phone, kept))


def _list_overtaken(phone, stored):
    """On one tag or item. A correction takes the time of what it corrects."""
    latest, overtaken = {}, []
    for event in (stored[e["id"]] for e in phone.recorded if e["id"] in stored):
        data = event.data
        subject = data.get("item") or (data.get("tag") and int(data["tag"]))
        if subject and "corrects" not in data:
            if event.order < latest.get(subject, event).order:
                overtaken.append(event)
            latest[subject] = event
    return overtaken


def _show(event):
    content = {"id": event.id, "type": event.type, "incident": event.incident, "data": event.data}
    return event.author.phone, content


def _name(fault, events):
    if events:
        yield f"{len(events)} events are {fault}, such as {events[0]}"
