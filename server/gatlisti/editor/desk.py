"""One unit's list as its editor sees it: the plan's duties, the draft and the history."""

from dataclasses import dataclass
from typing import Any

from gatlisti.log.edits import PUBLISHING, Draft, Entry, History
from gatlisti.plans.edits import edit_checklist, find_strays
from gatlisti.plans.edits_changes import list_changes
from gatlisti.plans.edits_model import Edits, hash_content, hash_duties, make_empty
from gatlisti.plans.model import Checklist, Plan
from gatlisti.times import format_optional, format_time


@dataclass(frozen=True)
class Desk:
    plan: Plan  # as its files give it
    checklist: Checklist
    draft: Draft
    history: History

    @property
    def unit(self) -> str:
        return self.checklist["id"]

    @property
    def version(self) -> str:
        return hash_content(self.draft.edits)

    def list_versions(self) -> list[Edits]:
        entries = self.history.entries
        return [self.draft.edits, *(e.body["edits"] for e in entries if "edits" in e.body)]

    def describe(self) -> dict[str, Any]:
        history, duties = self.history, hash_duties(self.checklist)
        waiting, returned, check = history.waiting, history.returned, history.check
        saved = {"by": self.draft.author, "at": format_optional(self.draft.time)}
        return {
            "unit": self.unit,
            "duties": duties,
            "draft": saved | self._describe_edits(self.draft.edits),
            "published": history.published,
            "waiting": waiting and _sign(waiting) | self._describe_edits(waiting.body["edits"]),
            "returned": returned and _sign(returned) | returned.body,
            "checked": check and _sign(check) | {"lapsed": check.body["duties"] != duties},
        }

    def describe_history(self) -> list[dict[str, Any]]:
        """Newest first. Changes are from what was published before."""
        described, published = [], make_empty()
        for entry in self.history.entries:
            shown = {"kind": entry.kind, **_sign(entry), **entry.body}
            if "edits" in entry.body:
                shown["changes"] = list_changes(self.checklist, published, entry.body["edits"])
            if entry.kind in PUBLISHING:
                published = entry.body["edits"]
            described.append(shown)
        return described[::-1]

    def _describe_edits(self, edits: Edits) -> dict[str, Any]:
        return {
            "version": hash_content(edits),
            "edits": edits,
            "changes": list_changes(self.checklist, self.history.published, edits),
            "strays": find_strays(self.plan, self.checklist, edits),
            "preview": edit_checklist(self.plan, self.checklist, edits),
        }


def summarise_units(
    plan: Plan, drafts: dict[str, Draft], histories: dict[str, History]
) -> list[dict[str, Any]]:
    """The units that have edits. One that has left the plan comes with what it wrote."""
    checklists = {c["id"]: c for c in plan["checklists"] if c["kind"] == "unit"}
    rows = []
    for unit in sorted(drafts):
        edits, history, checklist = drafts[unit].edits, histories[unit], checklists.get(unit)
        texts = [*(item["text"] for item in edits["items"]), *edits["notes"].values()]
        rows.append(
            {
                "unit": unit,
                "waiting": history.waiting and _sign(history.waiting),
                "unpublished": edits != history.published,
                "strays": len(find_strays(plan, checklist, history.published)) if checklist else 0,
                "orphaned": [] if checklist else texts,
            }
        )
    return rows


def _sign(entry: Entry) -> dict[str, Any]:
    return {"by": entry.author, "at": format_time(entry.time)}
