"""Append a batch of events to a plan's log."""

import hashlib
import json
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from sqlalchemy import Connection, Row

from gatlisti.checks import is_storable
from gatlisti.db.database import Database
from gatlisti.incident.clock import PhoneClock
from gatlisti.incident.events import Author, Event, at_least
from gatlisti.incident.intake import Draft, RejectedError, check_draft, read_draft
from gatlisti.incident.retraction import may_retract
from gatlisti.incident.timeline import shapes_timeline
from gatlisti.log.attachment import Timelines, list_unsettled, place_event, reattach
from gatlisti.log.binding import find_foreign
from gatlisti.log.catalogue import Catalogue
from gatlisti.log.heads import Head, lock_head
from gatlisti.log.queries import ERASED, find_rows, to_event
from gatlisti.log.signals import appending
from gatlisti.log.tail import Commit, Entry
from gatlisti.log.writes import ADD_EVENTS, READ_CLOCK, SAVE_CLOCK, SAVE_HEAD, replace_readers
from gatlisti.times import format_time

Result = dict[str, Any]
_AWAITING = "as "  # and an id: the reader of that event, once it is here

_encode = json.JSONEncoder(check_circular=False, ensure_ascii=False, separators=(",", ":")).encode


@dataclass(frozen=True)
class Batch:
    plan: str
    author: Author
    events: Sequence[object]  # as sent
    received: int
    shift: int = 0  # what the sender's clock is behind by
    sent_at: int | None = None  # by that clock


class Log:
    def __init__(self, database: Database, catalogue: Catalogue, timelines: Timelines) -> None:
        self._database = database
        self._catalogue = catalogue
        self._timelines = timelines

    def append(self, batch: Batch) -> list[Result]:
        """One result for each event, in order. They are on disk when this returns."""
        return self.commit(batch)[0]

    def commit(self, batch: Batch) -> tuple[list[Result], Commit]:
        """As `append`, and what the feed needs to know of it."""
        drafts = [_try_draft(raw) for raw in batch.events]
        with self._database.write() as connection:
            head = lock_head(connection, batch.plan)
            write = _Write(connection, head, batch, [d for d in drafts if isinstance(d, Draft)])
            revisions, known = self._catalogue.read_known(connection, head)
            results = []
            for raw, draft in zip(batch.events, drafts, strict=True):
                result: Result = {"id": _find_id(raw)}
                try:
                    if isinstance(draft, RejectedError):
                        raise draft
                    if not write.repeats(draft, result):
                        check_draft(draft, batch.author, known)
                        pinned = draft.revision if draft.revision in revisions else head.revision
                        write.add(draft, pinned, result)
                except RejectedError as error:
                    result |= {"status": "rejected", "reason": str(error), "code": error.code}
                results.append(result)
            commit = write.finish(self._timelines, self._catalogue)
        return results, commit


class _Write:
    """One batch's transaction."""

    def __init__(self, connection: Connection, head: Head, batch: Batch, drafts: list[Draft]):
        self.connection, self.head, self.batch = connection, head, batch
        wanted = {d.id for d in drafts} | {name for d in drafts if (name := _find_subject(d))}
        self.stored: dict[str, Row[Any]] = {
            row.id: row for row in find_rows(connection, head.plan, "id", wanted)
        }
        author = batch.author
        self.foreign = find_foreign(connection, (d.id for d in drafts), author.id, author.phone)
        self.added: dict[str, tuple[Event, Draft, Result]] = {}
        self.readers: dict[str, str] = {name: row.reader for name, row in self.stored.items()}
        last = connection.execute(READ_CLOCK, {"of": batch.author.id}).first()
        self.clock = PhoneClock(batch.received, batch.shift, *(last or (None, None)))
        estimates = zip(drafts, self.clock.estimate(drafts, batch.sent_at), strict=True)
        self.estimates = {id(draft): time for draft, time in estimates}

    def find(self, event_id: str | None) -> Event | None:
        if event_id in self.added:
            return self.added[event_id][0]
        return to_event(self.stored[event_id]) if event_id in self.stored else None

    def repeats(self, draft: Draft, result: Result) -> bool:
        event = self.find(draft.id)
        if event is None:
            return False
        first = self.added[draft.id][1] if draft.id in self.added else self.stored[draft.id]
        if first.digest != draft.digest:
            raise RejectedError("id: an event with this id has other content", "conflict")
        self.clock.note_repeat(draft, event.time)
        result |= _report("duplicate", event, draft)
        if event.type == ERASED:
            result["erased"] = True
        return True

    def add(self, draft: Draft, revision: str | None, result: Result) -> None:
        if draft.id in self.foreign:
            raise RejectedError("id: belongs to another phone", "forbidden")
        target = self.find(draft.data["event"]) if draft.type == "retract" else None
        if target and target.type == "retract":
            raise RejectedError("data.event: a retraction is final; record the event again")
        if target and not may_retract(self.batch.author, target):
            raise RejectedError(f"this device may not retract that {target.type}", "forbidden")
        event = Event(
            id=draft.id,
            type=draft.type,
            incident=draft.incident,
            exercise=draft.exercise,
            at=draft.at,
            time=self._find_time(draft),
            received=self.batch.received,
            data=draft.data,
            author=self.batch.author,
            audience=target.audience if target else draft.audience,
            seq=self.head.head + len(self.added) + 1,
            revision=revision if draft.type == "incident.open" else None,
            heard=self.clock.read_after(draft) if draft.type == "item.mark" else None,
        )
        if target:
            added = self.added.get(target.id)
            draft.topic = added[1].topic if added else self.stored[target.id].topic
        self.added[event.id] = event, draft, result

    def _find_time(self, draft: Draft) -> int:
        """A phone that corrects its own unsent count can only guess the time that it will get."""
        original = self.find(_find_subject(draft)) if draft.time is not None else None
        own = original and original.author.phone == self.batch.author.phone
        if original and own and original.type == draft.type:
            return original.time
        return self.clock.correct(draft, self.estimates[id(draft)])

    def _find_reader(self, event: Event, draft: Draft) -> str:
        """A phone hears of all that became of its own events, whatever its role."""
        subject = _find_subject(draft)
        if subject in self.readers:
            return self.readers[subject]
        # After a restore, a correction may get back before its subject.
        waits = subject and draft.type != "retract" and at_least(event.author.role, "counter")
        return f"{_AWAITING}{subject}" if waits else event.author.phone

    def finish(self, timelines: Timelines, catalogue: Catalogue) -> Commit:
        connection, head = self.connection, self.head
        if not self.added:
            return Commit(head, [], head)
        targets = {name: self.find(event.target) for name, (event, *_) in self.added.items()}
        # Retractions that got here before the event they cancel.
        early = find_rows(connection, head.plan, "target", self.added)
        shaping = [e for e, *_ in self.added.values() if shapes_timeline(targets[e.id] or e)]
        timeline = before = timelines.read(connection, head)
        unsettled = early
        if shaping:
            timeline = timelines.extend(connection, head, shaping + list(map(to_event, early)))
            unsettled = early + list_unsettled(connection, head.plan, before, timeline)
        causes = [(targets[e.id] or e, e.time) for e, *_ in self.added.values()]
        listeners = appending.send(
            connection, catalogue=catalogue, head=head, timelines=(before, timeline), causes=causes
        )

        chain, entries, rows = head.chain, [], []
        for event, draft, result in self.added.values():
            target = targets[event.id]
            link = f"{chain}{event.id}{event.received}".encode()
            chain = hashlib.blake2b(link, digest_size=6).hexdigest()
            place = place_event(timeline, event, target)
            reader, body = self._find_reader(event, draft), _encode(event.to_json())
            self.readers[event.id] = reader
            entry = Entry(
                event.seq, chain, event.id, event.type, event.audience, reader, draft.topic, body
            )
            entries.append(entry)
            known = {"plan": head.plan, "digest": draft.digest, "target": event.target}
            rows.append(entry._asdict() | known | place)
            result |= _report("stored" if place["attached"] else "held", event, draft)
        connection.execute(ADD_EVENTS, rows)
        resent = (e.id for e, draft, _ in self.added.values() if draft.time is not None)
        replace_readers(
            connection, head.plan, {_AWAITING + name: self.readers[name] for name in resent}
        )
        moved = reattach(connection, head.plan, timeline, unsettled)
        for _, placed in listeners:
            if placed:
                placed(self.batch.received)
        layout = chain if shaping or moved else head.layout
        end: dict[str, Any] = {"head": head.head + len(rows), "chain": chain, "layout": layout}
        clock = {"last_at": self.clock.last_at, "last_time": self.clock.last_time}
        connection.execute(SAVE_HEAD, {"of": head.plan, **end})
        connection.execute(SAVE_CLOCK, {"of": self.batch.author.id, **clock})
        return Commit(head, entries, head._replace(**end))


def _find_subject(draft: Draft) -> str | None:
    """The id of the event that this one cancels or corrects."""
    name = draft.data.get("event" if draft.type == "retract" else "corrects")
    return name.lower() if isinstance(name, str) else None


def _report(status: str, event: Event, draft: Draft) -> Result:
    corrected = {} if event.time == draft.at_time else {"time": format_time(event.time)}
    return {"status": status, **corrected}


def _try_draft(raw: object) -> Draft | RejectedError:
    try:
        return read_draft(raw)
    except RejectedError as error:
        return error


def _find_id(raw: object) -> str | None:
    sent = raw.get("id") if isinstance(raw, dict) else None
    return sent[:100] if isinstance(sent, str) and is_storable(sent) else None
