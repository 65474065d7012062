"""Turn a sheet's titles and cells into the data of counts."""

import re
from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import replace
from typing import Any

from gatlisti import limits
from gatlisti.incident.casualties import EXITS, normalise_tag
from gatlisti.incident.record import Record
from gatlisti.incident.tags import fits_shapes
from gatlisti.paper import words
from gatlisti.paper.clock import DATE, read_date
from gatlisti.paper.colours import list_colours, read_colour
from gatlisti.paper.days import Calendar
from gatlisti.paper.model import Entry, Form, Page, Spot
from gatlisti.paper.places import Places
from gatlisti.paper.problems import CellError, Problems
from gatlisti.paper.titles import Said, find_way, read_route
from gatlisti.sheets.ditto import is_ditto
from gatlisti.sheets.headings import fold_text

_COUNTER = re.compile(
    r"(?:talningar?ma(?:nns|[ðd]ur)|counter(?:'s name)?|counted by)[:\s_]+(.*)", re.I
)
_NUMBER = re.compile(r"\b(?:bla[ðd](?: nr)?|sheet(?: no)?)[.:\s_]+(\d{1,4})", re.I)
_WITHDRAWN = re.compile(
    r"\b(?:ogil[dt]|strik\w+ (?:ut|yfir)|tvital|tviskra|haett vid|mistok|void|cancel|duplicate)"
)
_LONGEST = {
    "tag": limits.TAG_CHARS,
    "destination": limits.NAME_CHARS,
    "vehicle": limits.NAME_CHARS,
    "note": limits.TEXT_CHARS,
}


class CountReader:
    def __init__(self, record: Record, problems: Problems) -> None:
        self.exercise, self.problems = record.span.exercise, problems
        self.places = Places(record.plan)
        self.shapes = record.plan.get("tags", {}).get("shapes", [])
        self.posts, self.destinations = self.places.posts, self.places.destinations
        self._told: set[tuple[str, str]] = set()

    def read_forms(self, pages: list[Page], form: Form, calendar: Calendar) -> Iterator[Form]:
        """Each page's form. Where titles tell the pages apart, one choice cannot be for all."""
        routes: list[Said] = []
        for index, page in enumerate(pages):
            # What a lower page does not say is as on the page above, or as its worksheet is named.
            follows = index and pages[index - 1].spot == page.spot
            above = routes[-1] if follows else read_route(page.titles[:1], self.places)
            own = read_route(page.titles[1:], self.places)
            posts, ways = own.posts, own.directions
            to = own.destination or (None if posts or ways else above.destination)
            if not follows:  # the form itself lists every post, and both directions
                posts, ways = (some if len(some) == 1 else {} for some in (posts, ways))
            routes.append(Said(posts or above.posts, ways or above.directions, to))
        varied_posts = len({tuple(route.posts) for route in routes}) > 1
        varied_ways = len({tuple(route.directions) for route in routes}) > 1
        day = None
        for index, (page, route) in enumerate(zip(pages, routes, strict=True)):
            own_form = self._read_details(page, form, calendar)
            if index and pages[index - 1].spot == page.spot and not own_form.day:
                own_form = replace(own_form, day=day)
            day = own_form.day
            yield replace(
                own_form,
                post=self._choose(page, form.post, route.posts, varied_posts),
                direction=self._choose(page, form.direction, route.directions, varied_ways),
                destination=form.destination or route.destination,
            )

    def read_titles(self, page: Page, form: Form, calendar: Calendar) -> Form:
        """The form, with its gaps filled from what stands above and below the table."""
        return next(self.read_forms([page], form, calendar))

    def _read_details(self, page: Page, form: Form, calendar: Calendar) -> Form:
        titles = [title[:300] for title in page.titles]
        pieces = [word for title in titles for word in re.findall(r"\w+", title)]
        marks = pieces + [e.cells.get("exercise", "") for lane in page.lanes for e in lane]
        if not self.exercise and {"aefing", "exercise"} & set(map(fold_text, marks)):
            self.problems.add(page.spot, "exercise")
        day, counter, number = form.day, form.counter, form.number
        for title in titles:
            if not day and (found := DATE.search(title)):
                with suppress(CellError):
                    day = read_date(found[0], calendar.first_day)
                if day and not calendar.allows(day):  # the form's own edition, perhaps
                    self.problems.add(page.spot, "other_day", found[0])
                    day = None
            if not counter and (found := _COUNTER.search(title)):
                counter = _NUMBER.split(found[1])[0].strip("_ ,")[: limits.NAME_CHARS]
            if not number and (found := _NUMBER.search(title)):
                number = found[1]
        return replace(form, day=day, counter=counter, number=number)

    def _choose(
        self, page: Page, chosen: str | None, said: dict[str, str], varied: bool
    ) -> str | None:
        if len(said) != 1:
            return chosen
        [(key, title)] = said.items()
        if chosen not in (None, key):
            self.problems.add(page.spot, "own_title" if varied else "title", title.strip())
        return key if varied else chosen or key

    def read_count(self, page: Page, entry: Entry, form: Form) -> dict[str, Any] | None:
        """None if it has errors, each of which is reported."""
        cells, sound = dict(entry.cells), True

        def fail(spot: Spot, cause: str, value: str = "", number: int = 0) -> None:
            nonlocal sound
            sound = False
            self.problems.add(spot, cause, value, number)

        def pick(
            key: str, find: Callable[[str], str | None], default: str | None, cause: str = ""
        ) -> str | None:
            found = find(cells[key]) if key in cells else default
            if key in cells and not found:
                fail(entry.locate(key), cause or key, cells[key])
            elif not found:
                fail(page.spot, f"no_{key}")
            elif key in entry.carried and default not in (None, found):
                self._tell_once(entry.spot, "carried", cells[key])
            return found

        post = pick("post", self.places.find_post, form.post)
        usual = (
            find_way(cells.get("post", "")) or form.direction or ("out" if post in EXITS else None)
        )
        data: dict[str, Any] = {
            "tag": cells.get("tag") or None,
            "colour": None,
            "post": post,
            "direction": pick("direction", words.DIRECTIONS.find, usual),
        }
        try:
            data["colour"] = self._read_colour(entry)
        except CellError as error:
            fail(entry.locate("colour"), error.cause, error.value)
        for key, default in (("remains", form.remains), ("bystander", False)):
            if pick(key, _find_answer, "yes" if default else "no", "yes_no") == "yes":
                data[key] = True
        for key, longest in _LONGEST.items():
            if len(cells.get(key, "")) > longest:
                fail(entry.locate(key), "long", cells[key], longest)
            elif normalise_tag(cells.get(key, "")) and not is_ditto(cells[key]):
                data[key] = cells[key]  # a dash is no destination
        if data["tag"] and not fits_shapes(data["tag"], self.shapes):
            self.problems.add(entry.locate("tag"), "shape", data["tag"])
        if _WITHDRAWN.search(" ".join(words.split_words(cells.get("note", "")))):
            self.problems.add(entry.locate("note"), "withdrawn", cells["note"])
        written = data.pop("destination", None)
        if written and data["direction"] == "in":
            self._tell_once(entry.locate("destination"), "destination_in")
        elif (where := written or form.destination) and data["direction"] == "out":
            data["destination"] = (known := self.places.find_destination(where)) or where
            if written and not known:
                self._tell_once(entry.locate("destination"), "destination", where)
        return data if sound else None

    def _read_colour(self, entry: Entry) -> str:
        if not (text := entry.cells.get("colour")):
            raise CellError("no_colour")
        colour, certain = read_colour(text)
        if not certain:
            self.problems.add(entry.locate("colour"), "unsure_colour", text)
        if set(list_colours(note := entry.cells.get("note", ""))) - {colour}:
            self.problems.add(entry.locate("note"), "colour_beside", note)
        return colour

    def _tell_once(self, spot: Spot, cause: str, value: str = "") -> None:
        if (cause, value) not in self._told:
            self._told.add((cause, value))
            self.problems.add(spot, cause, value)


def _find_answer(text: str) -> str | None:
    return words.ANSWERS.find(text) or ("yes" if words.is_tick(text) else None)
