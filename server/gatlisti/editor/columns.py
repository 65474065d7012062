"""A unit's own items as a table, and the words that people head its columns with."""

from typing import Literal

from gatlisti.plans.edits_model import Edits, OwnItem, fill_text
from gatlisti.plans.model import Checklist, Grade, Plan, Text

Language = Literal["is", "en"]
LANGUAGES: tuple[Language, ...] = ("is", "en")

HEADINGS: dict[str, Text] = {
    "is": {"is": "Verkefni (íslenska)", "en": "Item (Icelandic)"},
    "en": {"is": "Verkefni (enska)", "en": "Item (English)"},
    "parent": {"is": "Undirliður við", "en": "Step of"},
    "levels": {"is": "Stig", "en": "Levels"},
    "scopes": {"is": "Umfang", "en": "Scopes"},
    "each_level": {"is": "Aftur á hverju stigi", "en": "Again at each level"},
    "id": {"is": "Auðkenni", "en": "Id"},
}
_OTHER_WORDS = {
    "is": "íslenska, icelandic, ísl, texti (íslenska), text (is), verkefni (is), item (is),"
    " verkefni, verk, verkþáttur, atriði, aðgerð, texti",
    "en": "enska, english, texti (enska), verkefni (en), item (en), item, items, task, tasks,"
    " duty, duties, action, text",
    "parent": "undir, yfirliður, yfirverkefni, aðalliður, hluti af, parent, under, part of",
    "levels": "level, viðbúnaðarstig, almannavarnastig, háskastig, viðbragðsstig, útkallsstig,"
    " alert level, phase",
    "scopes": "scope, litur, colour, size",
    "each_level": "á hverju stigi, hvert stig, endurtaka, endurtekið, each level, at each level",
    "id": "key",
    "number": "nr, númer, no, #, röð, number, liður nr, tölul, töluliður",
    "step": "undirliður, undirliðir, undirverkefni, undirverk, undiratriði, undirþáttur, skref,"
    " steps, sub-step, sub-steps, sub-task, sub-tasks, sub-item, sub-items",
}
SYNONYMS = {
    key: [*words.split(", "), *(HEADINGS[key][lang] for lang in LANGUAGES if key in HEADINGS)]
    for key, words in _OTHER_WORDS.items()
}
# These head the items only where no word above does: "Lýsing" may stand beside "Verkefni".
LOOSE_WORDS = {
    "is": [
        "aðgerðir",
        "lýsing",
        "verkefnalisti",
        "verkliður",
        "verkliðir",
        "verkþættir",
        "verklýsing",
        "verklag",
        "viðbrögð",
        "hvað",
        "hvað á að gera",
        "hvað þarf að gera",
        "gátatriði",
        "verkefni",
    ],
    "en": ["actions", "description", "what", "what to do", "to do", "activity", "task"],
}
# Columns that are not read, but that show a row to be the headings.
UNREAD_WORDS = [
    "ábyrgð",
    "ábyrgðaraðili",
    "hver",
    "lokið",
    "búið",
    "staða",
    "kl",
    "tími",
    "athugasemd",
    "athugasemdir",
    "kvittun",
    "responsible",
    "who",
    "done",
    "status",
    "time",
    "note",
    "notes",
    "comments",
]
_YES: Text = {"is": "já", "en": "yes"}
_ALL: Text = {"is": "Öll", "en": "All"}


def list_duties(checklist: Checklist, items: list[OwnItem]) -> dict[str, Text]:
    """What a step may stand under."""
    everything = (*checklist["items"].values(), *items)
    return {item["id"]: fill_text(item["text"]) for item in everything if "parent" not in item}


def write_cells(
    plan: Plan, duties: dict[str, Text], item: OwnItem, language: Language
) -> dict[str, str]:
    """An id stands for whatever has no name any more, or shares its text with another."""

    def name(grades: list[Grade], chosen: list[str]) -> str:
        names = {grade["id"]: grade["name"][language] for grade in grades}
        known = [name for key, name in names.items() if key in chosen]
        return ", ".join(known + [key for key in chosen if key not in names]) or _ALL[language]

    parent = item.get("parent", "")
    texts = [text[language] for text in duties.values()]
    if parent in duties and texts.count(duties[parent][language]) == 1:
        parent = duties[parent][language]
    return {
        "is": item["text"]["is"],
        "en": item["text"]["en"],
        "parent": parent,
        "levels": name(plan["levels"], item["levels"]),
        "scopes": name(plan["scopes"], item["scopes"]),
        "each_level": _YES[language] if item.get("each_level") else "",
        "id": item["id"],
    }


def write_table(
    plan: Plan, checklist: Checklist, edits: Edits, language: Language
) -> list[list[str]]:
    keys = [key for key in HEADINGS if key != "scopes" or plan["scopes"]]
    duties = list_duties(checklist, edits["items"])
    rows = (write_cells(plan, duties, item, language) for item in edits["items"])
    return [[HEADINGS[key][language] for key in keys], *([row[k] for k in keys] for row in rows)]
