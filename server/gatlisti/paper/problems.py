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
        "Fleiri en einn dálkur gæti verið „{}“. Hafðu aðeins einn, eða breyttu merkingu hinna.",
        "More than one column could be “{}”. Keep only one, or say what the others mean.",
    ),
    "no_counts": ("Engin talning er á blaðinu.", "The sheet holds no counts."),
    "too_many": (
        "Talningarnar eru fleiri en {}. Skiptu skránni.",
        "There are more than {} counts. Split the file.",
    ),
    "too_many_cells": (
        "Reitirnir eru fleiri en {}. Vistaðu talningablaðið eitt í skrá.",
        "There are more than {} cells. Save the tally sheet in a file of its own.",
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
    "long": ("„{}“ er lengra en {} stafir.", "“{}” is longer than {} characters."),
    "two_colours": ("„{}“ nefnir fleiri en einn lit.", "“{}” names more than one colour."),
    "two_ticks": ("Merkt er við fleiri en einn lit.", "More than one colour is ticked."),
    "tick": ("„{}“ er ekki hak. Skrifaðu x.", "“{}” is not a tick. Write x."),
    "unclear": (
        "„{}“ er ekki númer á spjaldi. Skrifaðu eitt númer, eða x fyrir þolanda án spjalds.",
        "“{}” is not a tag's number. Write one number, or x for a person without a tag.",
    ),
    "quantity": (
        "Fjöldinn „{}“ passar ekki við línuna. Hvert spjald er einn þolandi.",
        "The number of people, “{}”, does not fit the row. Each tag is one person.",
    ),
    "row_numbers": (
        "„{}“ virðist númera línurnar. Veldu hvaða dálkur hefur númer spjaldanna.",
        "“{}” seems to number the rows. Choose the column that has the tags.",
    ),
    "mixed": (
        "Dálkar með númerum eins litar fara ekki saman við þennan dálk. Breyttu öðru hvoru.",
        "Columns of one colour's tags do not go with this column. Change one or the other.",
    ),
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
    "hidden_sheet": (
        "Þessu vinnublaði var sleppt, því það er falið.",
        "This worksheet was passed over, as it is hidden.",
    ),
    "unknown_time": (
        "„{}“ er lesið sem óþekktur tími, svo hann er áætlaður.",
        "“{}” is read as an unknown time, so the time is estimated.",
    ),
    "g_green": (
        "„G“ er lesið sem grænn í þessum dálki, því gulur er skrifaður „{}“.",
        "“G” is read as green in this column, since yellow is written “{}”.",
    ),
    "g_yellow": (
        "„G“ er lesið sem gulur í þessum dálki, því grænn er skrifaður „{}“.",
        "“G” is read as yellow in this column, since green is written “{}”.",
    ),
    "unread": ("„{}“ var ekki lesið.", "“{}” was not read."),
    "unread_column": ("Dálkurinn „{}“ var ekki lesinn.", "The column “{}” was not read."),
    "words": (
        "„{}“ er ekki númer á spjaldi og var ekki talið. Skrifaðu x fyrir þolanda án spjalds.",
        "“{}” is not a tag's number, and was not counted. Write x for a person without a tag.",
    ),
    "nobody": ("„{}“ er lesið sem enginn.", "“{}” is read as nobody."),
    "several": ("„{}“ er lesið sem {} þolendur.", "“{}” is read as {} people."),
    "one_untagged": (
        "„{}“ er lesið sem einn þolandi án spjalds.",
        "“{}” is read as one person without a tag.",
    ),
    "remarked": (
        "„{}“ er lesið sem eitt spjald með athugasemd.",
        "“{}” is read as one tag with a note.",
    ),
    "tag_and_time": ("„{}“ er lesið sem spjald og tími.", "“{}” is read as a tag and a time."),
    "thousands": (
        "„{}“ er lesið sem eitt númer með þúsundaskili.",
        "“{}” is read as one number with a thousands separator.",
    ),
    "shape": (
        "„{}“ er talið, en lítur ekki út eins og spjöld áætlunarinnar.",
        "“{}” is counted, but does not look like the plan's tags.",
    ),
    "odd_tag": (
        "„{}“ er talið sem eitt spjald, en lítur óvenjulega út.",
        "“{}” is counted as one tag, but looks unusual.",
    ),
    "struck": ("Strikað er yfir „{}“ og því var sleppt.", "“{}” is struck out, and was left out."),
    "withdrawn": (
        "Línan er talin, þótt þar standi „{}“. Slepptu henni ef hún gildir ekki.",
        "The row is counted, though it says “{}”. Leave it out if it does not stand.",
    ),
    "unsure_colour": ("Athugaðu litinn: þar stendur „{}“.", "Check the colour: it says “{}”."),
    "colour_beside": (
        "„{}“ nefnir annan lit en þann sem er talinn.",
        "“{}” names another colour than the one that is counted.",
    ),
    "guessed": (
        "Sumir dálkar þekktust ekki af fyrirsögn, heldur af innihaldi. Athugaðu þá.",
        "Some columns were known by their cells, and not by a heading. Check them.",
    ),
    "running": (
        "„{}“ er lesið sem númer spjalda, þótt þar standi 1, 2, 3.",
        "“{}” is read as tags, though it runs 1, 2, 3.",
    ),
    "no_tags": (
        "Enginn dálkur hefur númer spjalda, svo allir eru taldir án spjalds.",
        "No column has tags, so everyone is counted without one.",
    ),
    "figures": (
        "Þessi tafla virðist sýna fjölda en ekki spjöld, og var ekki talin.",
        "This table seems to give totals rather than tags, and was not counted.",
    ),
    "small_tags": (
        "Tölurnar eru taldar sem spjöld, en eru svo lágar að þær gætu verið fjöldi.",
        "The numbers are counted as tags, but are small enough to be totals.",
    ),
    "sums": ("„{}“ er lesið sem samtala, ekki spjöld.", "“{}” is read as a total, not as tags."),
    "lane_total": ("„{}“ er lesið sem samtala dálksins.", "“{}” is read as its column's total."),
    "other_total": (
        "Samtalan á blaðinu er {}, en lesturinn gaf {}.",
        "The sheet's total is {}, but the reading gave {}.",
    ),
    "after_total": (
        "Línan er fyrir neðan samtölu, en er talin.",
        "The row stands under a total, but is counted.",
    ),
    "filled_ahead": (
        "Línur sem virðast útfylltar fyrir fram voru ekki taldar: {}.",
        "Rows that seem filled in ahead were not counted: {}.",
    ),
    "only_colour": (
        "Héðan hafa línurnar aðeins lit. Hver þeirra er talin sem þolandi án spjalds.",
        "From here the rows have only a colour. Each is counted as a person without a tag.",
    ),
    "carried": (
        "„{}“ er látið gilda fyrir auðu reitina fyrir neðan.",
        "“{}” is taken to hold for the empty cells under it.",
    ),
    "destination": (
        "„{}“ er ekki áfangastaður í áætluninni. Það er skráð eins og það er skrifað.",
        "“{}” is not a destination of this plan. It is entered as written.",
    ),
    "destination_in": (
        "Áfangastaður er ekki skráður þegar talið er inn. Var talið út?",
        "A destination is not entered for a count in. Is this a sheet of counts out?",
    ),
    "own_title": (
        "Hluti skrárinnar ber titilinn „{}“ og hann gildir þar, þótt annað hafi verið valið.",
        "Part of the file is titled “{}”, and that is used there, whatever was chosen.",
    ),
    "minutes_only": (
        "Aðeins mínútur eru skrifaðar. Tíminn er lesinn sem {}.",
        "Only the minutes are written. The time is read as {}.",
    ),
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
        self._found: dict[tuple[Spot, str, str], int] = {}

    def add(self, spot: Spot, cause: str, value: str = "", number: int = 0) -> None:
        """`value` and then `number` fill the gaps in the cause's message."""
        self._found[spot, cause, value if len(value) <= 60 else f"{value[:60]}…"] = number

    def extend(self, others: "Problems") -> None:
        self._found |= others._found

    def has_errors(self) -> bool:
        return any(cause in ERRORS for _, cause, _ in self._found)

    def to_json(self) -> list[dict[str, Any]]:
        """Errors first."""
        ordered = sorted(self._found, key=lambda p: (p[1] in WARNINGS, p[0].sheet, p[0].row or 0))
        return [_describe(*problem, self._found[problem]) for problem in ordered]


def _describe(spot: Spot, cause: str, value: str, number: int) -> dict[str, Any]:
    icelandic, english = ERRORS.get(cause) or WARNINGS[cause]
    message = {"is": icelandic.format(value, number), "en": english.format(value, number)}
    return spot._asdict() | {"cause": cause, "error": cause in ERRORS, "message": message}
