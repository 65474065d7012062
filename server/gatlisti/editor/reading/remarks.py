"""What an import says about a sheet: errors, and what it passed over or took for granted."""

from dataclasses import dataclass
from typing import NotRequired, TypedDict

from openpyxl.utils import get_column_letter


class Remark(TypedDict):
    """An error, or something that was passed over. The app words each `cause`."""

    cause: str
    sheet: str
    row: int | None
    value: str
    column: NotRequired[str]  # its letters


def make_remark(
    cause: str, sheet: str = "", row: int | None = None, value: str = "", column: int | None = None
) -> Remark:
    remark: Remark = {"cause": cause, "sheet": sheet, "row": row, "value": value[:80]}
    if column is not None:
        remark["column"] = get_column_letter(column + 1)
    return remark


@dataclass
class Notes:
    """Adds one worksheet's remarks to a file's."""

    sheet: str
    errors: list[Remark]
    skipped: list[Remark]

    def refuse(self, cause: str, row: int, column: int | None, value: str) -> None:
        self.errors.append(make_remark(cause, self.sheet, row or None, value, column))

    def tell(self, cause: str, row: int, column: int | None, value: str) -> None:
        self.skipped.append(make_remark(cause, self.sheet, row or None, value, column))
