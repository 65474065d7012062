"""What can be wrong with a tally sheet. An error keeps its count out; a warning does not."""

from typing import Any

from gatlisti import limits
from gatlisti.paper.model import Spot
from gatlisti.sheets.rows import CAUSES

_SAVE = "Vistaðu hana sem .xlsx eða CSV."
_UNREADABLE = {
    "empty": "Skráin er tóm.",
    "too_large": f"Skráin er stærri en {limits.SHEET_BYTES // 2**20} MB.",
    "unpacked": "Vinnubókin er of stór. Vistaðu talningablaðið eitt í skrá.",
    "rows": f"Skráin er meira en {limits.SHEET_ROWS} línur.",
    "columns": f"Línan er meira en {limits.SHEET_COLUMNS} dálkar.",
    "xls": f"Ekki tókst að lesa Excel-skrána. {_SAVE}",
    "ods": f"Ekki tókst að lesa OpenDocument-skrána. {_SAVE}",
    "locked": "Skráin er læst með lykilorði. Vistaðu hana án þess.",
    "numbers": f"Þetta er Numbers-skrá. {_SAVE}",
    "not_a_sheet": f"Skráin er ekki tafla. {_SAVE}",
    "damaged": "Skráin er skemmd eða það vantar aftan á hana. Vistaðu hana aftur.",
    "encoding": "Ekki tókst að lesa stafina í skránni. Vistaðu hana sem CSV UTF-8.",
    "quote": "Gæsalappir eru opnaðar en þeim er aldrei lokað.",
}

ERRORS = {cause: (_UNREADABLE.get(cause, text), text) for cause, text in CAUSES.items()} | {
    "no_headings": (
        "Fyrirsagnir fundust ekki. Það þarf Númer og Litur, eða Grænn, Gulur, Rauður og Svartur.",
        "No headings were found. It needs Tag and Colour, or Green, Yellow, Red and Black.",
    ),
    "two_headings": (
        "Fleiri en einn dálkur gæti verið „{}“. Hafðu aðeins einn.",
        "More than one column could be “{}”. Keep only one.",
    ),
    "no_counts": ("Engin talning er á blaðinu.", "The sheet holds no counts."),
    "too_many": (
        "Talningarnar eru fleiri en {}. Skiptu skránni.",
        "There are more than {} counts. Split the file.",
    ),
    "no_post": ("Talningastað vantar. Veldu hann.", "The post is missing. Choose it."),
    "no_direction": ("Veldu hvort talið var inn eða út.", "Choose whether this is in or out."),
    "no_colour": ("Lit vantar.", "The colour is missing."),
    "no_time": (
        "Enginn tími er á blaðinu. Skráðu hvenær talning hófst.",
        "The sheet has no time. Enter when counting began.",
    ),
    "post": ("„{}“ er ekki talningastaður í áætluninni.", "“{}” is not a post of this plan."),
    "direction": ("„{}“ er hvorki inn né út.", "“{}” is neither in nor out."),
    "colour": (
        "„{}“ er ekki grænn, gulur, rauður eða svartur.",
        "“{}” is not green, yellow, red or black.",
    ),
    "yes_no": ("„{}“ er hvorki já né nei.", "“{}” is neither yes nor no."),
    "long": ("„{}“ er of langt.", "“{}” is too long."),
    "tag": (
        "„{}“ er ekki númer á einu spjaldi. Töflureiknir gæti hafa breytt því.",
        "“{}” is not one tag's number. A spreadsheet may have changed it.",
    ),
    "time": ("„{}“ er ekki tími. Skrifaðu t.d. 14:05.", "“{}” is not a time. Write it as 14:05."),
    "date": (
        "„{}“ er ekki dagsetning. Skrifaðu t.d. 21.12.2026.",
        "“{}” is not a date. Write it as 21.12.2026.",
    ),
    "future": ("{} er ekki enn komið.", "{} is in the future."),
    "late": (
        "{} er eftir að útkallinu lauk. Leiðréttu tímann eða láttu opna útkallið aftur.",
        "{} is after the incident closed. Correct the time, or have the incident reopened.",
    ),
    "long_before": (
        "{} er meira en tveimur sólarhringum fyrir útkallið.",
        "{} is more than two days before the incident.",
    ),
    "rejected": ("Þjónninn hafnaði talningunni: {}", "The server refused the count: {}"),
}

WARNINGS = {
    "skipped_sheet": (
        "Þessu vinnublaði var sleppt, því fyrirsagnir fundust ekki.",
        "This worksheet was passed over, as no headings were found.",
    ),
    "unread": ("„{}“ var ekki lesið.", "“{}” was not read."),
    "unread_column": ("Dálkurinn „{}“ var ekki lesinn.", "The column “{}” was not read."),
    "dash": (
        "Strik er ekki talið. Skrifaðu x fyrir þolanda án spjalds.",
        "A dash is not counted. Write x for a person without a tag.",
    ),
    "short_time": (
        "Tíminn er lesinn sem {}, því töflureiknir fellir niður núll aftast.",
        "The time is read as {}, since a spreadsheet drops zeros at the end.",
    ),
    "backwards": ("{} er á undan tímanum fyrir ofan.", "{} is earlier than the time above it."),
    "early": (
        "Blaðið hefst {}, áður en útkallið var opnað. Athugaðu dag og tíma.",
        "The sheet begins at {}, before the incident was opened. Check the day and the time.",
    ),
    "which_day": (
        "Blaðið gæti átt við fleiri en einn dag. Það er talið hefjast {}; veldu annars daginn.",
        "The sheet fits more than one day. It is taken to begin at {}; if not, choose the day.",
    ),
    "other_day": (
        "Dagsetningin {} á ekki við þetta útkall og var ekki notuð. Er þetta rétt blað?",
        "The date {} does not fit this incident, and was not used. Is this the right sheet?",
    ),
    "title": (
        "Á blaðinu stendur „{}“, en annað var valið og það gildir.",
        "The sheet says “{}”, but what was chosen differs, and is used.",
    ),
    "exercise": (
        "Á blaðinu stendur ÆFING, en þetta útkall er raunverulegt.",
        "The sheet says it is an exercise, but this incident is real.",
    ),
    "twice": ("Spjald {} er oftar en einu sinni á blaðinu.", "Tag {} is on the sheet twice."),
    "other_colour": (
        "Spjald {} var talið hér um svipað leyti í öðrum lit. Síðari talningin gildir.",
        "Tag {} was counted here at about that time in another colour. The later count stands.",
    ),
}


class CellError(Exception):
    def __init__(self, cause: str, value: str = "") -> None:
        self.cause, self.value = cause, value


class Problems:
    def __init__(self) -> None:
        self._found: dict[tuple[Spot, str, str], None] = {}

    def add(self, spot: Spot, cause: str, value: str = "") -> None:
        self._found[spot, cause, value if len(value) <= 60 else f"{value[:60]}…"] = None

    def to_json(self) -> list[dict[str, Any]]:
        """Errors first."""
        ordered = sorted(self._found, key=lambda p: (p[1] in WARNINGS, p[0].sheet, p[0].row or 0))
        return [_describe(*problem) for problem in ordered]


def _describe(spot: Spot, cause: str, value: str) -> dict[str, Any]:
    icelandic, english = ERRORS.get(cause) or WARNINGS[cause]
    message = {"is": icelandic.format(value), "en": english.format(value)}
    return spot._asdict() | {"cause": cause, "error": cause in ERRORS, "message": message}
