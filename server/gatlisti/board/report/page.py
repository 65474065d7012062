"""What a report is made of. Every cell is plain text, which the template escapes."""

from dataclasses import dataclass, field

Cell = str | int


@dataclass
class Table:
    columns: list[str]  # none, for a table of labels and values
    rows: list[list[Cell]]
    title: str = ""
    kind: str = ""  # a class of report.css


@dataclass
class Section:
    title: str
    tables: list[Table]
    notes: list[str] = field(default_factory=list)


def join(*parts: object, between: str = " · ") -> str:
    return between.join(str(part) for part in parts if part or part == 0)
