"""The language that a report or an export is asked for in."""

from flask import request

from gatlisti.board.report.wording import LANGUAGES, Language
from gatlisti.checks import quote
from gatlisti.web.errors import ApiError


def read_language() -> Language | None:
    wanted = request.args.get("lang")
    language = next((known for known in LANGUAGES if known == wanted), None)
    if wanted is not None and language is None:
        raise ApiError("invalid", f"lang: {quote(wanted)} is not one of {', '.join(LANGUAGES)}")
    return language
