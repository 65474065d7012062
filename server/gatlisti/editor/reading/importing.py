"""Merge a spreadsheet into a unit's draft. A row that is already there changes nothing."""

from functools import lru_cache

from gatlisti.editor.columns import LANGUAGES, list_duties, write_cells
from gatlisti.editor.reading.grades import KINDS
from gatlisti.editor.reading.lines import Line, read_lines
from gatlisti.editor.reading.markers import read_tick
from gatlisti.editor.reading.prose import read_list
from gatlisti.editor.reading.remarks import Remark, make_remark
from gatlisti.editor.reading.stages import read_grades
from gatlisti.editor.reading.tables import find_tables
from gatlisti.plans.edits import find_strays
from gatlisti.plans.edits_model import (
    ITEM_CHARS,
    MOST_ITEMS,
    OWN_PREFIX,
    Edits,
    OwnItem,
    hash_content,
)
from gatlisti.plans.edits_order import is_chosen
from gatlisti.plans.model import Checklist, Plan, Text
from gatlisti.plans.resolve import plan_stages, resolve_items
from gatlisti.sheets.headings import fold_text
from gatlisti.sheets.read import SheetError
from gatlisti.sheets.rows import Book

_fold = lru_cache(4 * MOST_ITEMS)(fold_text)  # every row is compared with every item


class Import:
    """`edits` is the new draft, and is of use only if `errors` is empty."""

    def __init__(self, plan: Plan, checklist: Checklist, draft: Edits, raw: bytes, replace: bool):
        self.plan, self.checklist, self.draft = plan, checklist, draft
        self.errors: list[Remark] = []
        self.skipped: list[Remark] = []
        self._old = {item["id"]: item for item in draft["items"]}
        self._old_duties = list_duties(checklist, draft["items"])
        self._new: dict[str, tuple[OwnItem, Line]] = {}
        self._named_parents: dict[str, str] = {}

        lines = self._read(raw)
        self._claimed = {line.cells.get("id") for line in lines}
        duty = None
        for line in lines:
            key = self._add(line, duty if line.is_step else None)
            duty = duty if line.is_step else key
        read = {key: item for key, (item, _) in self._new.items()}
        self.edits: Edits = {
            **draft,
            "items": list((read if replace else self._old | read).values()),
        }
        self._find_parents()
        self._check()
        self.errors.sort(key=lambda error: (error["sheet"], error["row"] or 0))

    def _read(self, raw: bytes) -> list[Line]:
        try:
            sheets = read_list(self.plan, raw)
        except SheetError as error:
            self.errors.append(make_remark(error.cause, row=error.row))
            return []
        lines: list[Line] = []
        hidden = sheets.hidden if isinstance(sheets, Book) else []
        self.skipped += [make_remark("hidden", name) for name in hidden]
        tables = find_tables(self.plan, sheets)
        for sheet, table in zip(sheets, tables, strict=True):
            if table:
                told: list[Remark] = []
                lines += read_lines(self.plan, sheet, table, self.errors, told)
                self.skipped += sorted(told, key=lambda remark: remark["row"] or 0)
            elif any(tables):
                self.skipped.append(make_remark("sheet", sheet.name))
        if not any(tables):
            self.errors.append(make_remark("no_headings"))
        if len(lines) > MOST_ITEMS:
            self.errors.append(lines[MOST_ITEMS].remark("too_many", str(MOST_ITEMS)))
        return lines[:MOST_ITEMS]

    def _add(self, line: Line, parent: str | None) -> str | None:
        """Returns the id of the item that the line stands for."""
        cells = line.cells
        text: Text = {"is": cells.get("is", ""), "en": cells.get("en", "")}
        if not any(text.values()) or max(len(text["is"]), len(text["en"])) > ITEM_CHARS:
            cause = "too_long" if any(text.values()) else "no_text"
            self.errors.append(line.remark(cause, str(ITEM_CHARS)))
            return None
        old = self._match(line, text, parent)
        item: OwnItem = {**old} if old else {"id": "", "text": text, "levels": [], "scopes": []}
        item["text"] = {
            "is": cells.get("is", item["text"]["is"]),
            "en": cells.get("en", item["text"]["en"]),
        }
        # A cell that is as it was exported is not read, since it may name what the plan has lost.
        exported = [write_cells(self.plan, self._old_duties, old, n) for n in LANGUAGES if old]
        changed = {k: v for k, v in cells.items() if all(v != was[k] for was in exported)}
        for kind in (kind for kind in KINDS if kind in changed):
            try:
                item[kind] = read_grades(self.plan[kind], changed[kind])
            except LookupError as error:
                self.errors.append(line.remark(kind, error.args[0], kind))
        if (owed := read_tick(cells.get("each_level", ""))) is None:
            self.errors.append(line.remark("tick", cells["each_level"], "each_level"))
        elif owed:
            item["each_level"] = True
        elif "each_level" in cells:
            item.pop("each_level", None)
        if parent:
            item["parent"] = parent
        elif "parent" in changed:
            item.pop("parent", None)
        if not old and (duty := self._find_in_plan(item)):
            self.skipped.append(line.remark("in_plan", text["is"] or text["en"]))
            return duty
        item["id"] = item["id"] or self._make_id(line, item)
        if item["id"] in self._new:
            self.errors.append(line.remark("twice", str(self._new[item["id"]][1].row)))
        self._new.setdefault(item["id"], (item, line))
        if not parent and changed.get("parent"):
            self._named_parents[item["id"]] = changed["parent"]
        return item["id"]

    def _match(self, line: Line, text: Text, parent: str | None) -> OwnItem | None:
        """By id, or else by text. A row copied with its id is a new item."""
        if (key := line.cells.get("id", "")) in self._old and key not in self._new:
            return self._old[key]
        free = (i for k, i in self._old.items() if k not in self._new and k not in self._claimed)
        alike = [item for item in free if _is_alike(item["text"], text)]
        return next((item for item in alike if parent in (None, item.get("parent"))), None)

    def _make_id(self, line: Line, item: OwnItem) -> str:
        """From the content, so that two equal rows meet."""
        key = OWN_PREFIX + hash_content((item, line.cells.get("parent")))
        while key in self._old and key not in self._new:
            key = OWN_PREFIX + hash_content(key)
        return key

    def _find_in_plan(self, item: OwnItem) -> str | None:
        """The plan's own item that says the same, at every level that the row names."""
        stages = [s for s in plan_stages(self.plan) if item["levels"] and is_chosen(item, s)]
        for duty in self.checklist["items"].values():
            listed = (duty in resolve_items(self.checklist, stage) for stage in stages)
            if _is_alike(duty["text"], item["text"]) and all(listed):
                return duty["id"]
        return None

    def _find_parents(self) -> None:
        items = [item for item in self.edits["items"] if item["id"] not in self._named_parents]
        duties = list_duties(self.checklist, items)
        for key, name in self._named_parents.items():
            item, line = self._new[key]
            alike = [k for k, text in duties.items() if _is_alike(text, {"is": name, "en": ""})]
            found = [name] if name in duties else alike
            if len(found) == 1:
                item["parent"] = found[0]
            else:
                self.errors.append(
                    line.remark("parent_twice" if found else "parent", name, "parent")
                )

    def _check(self) -> None:
        if len(self.edits["items"]) > MOST_ITEMS:
            self.errors.append({**make_remark("too_many"), "value": str(MOST_ITEMS)})
        known = [(s["id"], s["cause"]) for s in find_strays(self.plan, self.checklist, self.draft)]
        for stray in find_strays(self.plan, self.checklist, self.edits):
            if (stray["id"], stray["cause"]) not in known:
                line = self._new[stray["id"]][1] if stray["id"] in self._new else None
                remark = line.remark(stray["cause"]) if line else make_remark(stray["cause"])
                self.errors.append({**remark, "value": stray["text"]["is"][:80]})


def _is_alike(one: Text, other: Text) -> bool:
    first, second = ({_fold(t[n]) or t[n] for n in LANGUAGES if t[n]} for t in (one, other))
    return bool(first & second)
