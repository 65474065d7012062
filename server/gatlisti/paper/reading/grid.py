"""A file's tables as they were understood, for the preview."""

from typing import Any

from gatlisti.paper.model import Spot, Table

_SHOWN_CHARS = 200


def describe_table(table: Table) -> dict[str, Any]:
    columns = sorted(
        {c for row in table.above for c, text in enumerate(row.cells) if text}
        | table.meanings.keys()
    )
    rows = [
        {
            "row": row.number,
            "role": table.roles.get(row.number, "remark"),
            "cells": [_shorten(row.get(column)) for column in columns],
            "passed": [c for c in columns if (row.number, c) in table.passed and row.get(c)],
        }
        for row in table.above + table.head + table.body
    ]
    return {
        "sheet": table.sheet,
        "columns": [
            {"column": c, "letter": Spot().at(c).letter, "meaning": table.meanings.get(c)}
            for c in columns
        ],
        "rows": rows,
    }


def _shorten(text: str) -> str:
    return text if len(text) <= _SHOWN_CHARS else f"{text[:_SHOWN_CHARS]}…"
