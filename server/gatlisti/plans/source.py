"""Read one YAML file into strings, lists and dicts, remembering the line of each."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any, Literal

import yaml

from gatlisti.encoding import EncodingError, decode_text, guess_code_page

MAX_FILE_BYTES = 1_000_000
MAX_DEPTH = 20

Where = tuple[str | int, ...]
Severity = Literal["error", "uncertain", "conflict", "mismatch"]

_Loader = getattr(yaml, "CBaseLoader", yaml.BaseLoader)
_HINTS = {
    "mapping values are not allowed": "put quotes around text with ': ' in it, or fix the indent",
    "cannot start any token": "indent with spaces, and quote text that starts with a symbol",
    "tab character": "indent with spaces",
    "did not find expected": "check the indent, and that quotes and brackets are closed",
}


@dataclass(frozen=True)
class Finding:
    """A mistake that stops a plan from loading, or something its owner should know."""

    file: Path
    line: int
    message: str
    severity: Severity = "error"

    def __str__(self) -> str:
        return f"{self.file}:{self.line}: {self.severity}: {self.message}"


class SourceError(Exception):
    def __init__(self, line: int, message: str) -> None:
        super().__init__(message)
        self.line = line


@dataclass
class Source:
    file: Path
    data: Any = None
    lines: dict[Where, int] = field(default_factory=dict)

    def finding(self, where: Where, message: str, severity: Severity = "error") -> Finding:
        while where and where not in self.lines:
            where = where[:-1]
        return Finding(self.file, self.lines.get(where, 1), message, severity)


def read_source(file: Path) -> Source:
    """Parse a file. Every scalar stays a string, so that section 8.10 is not the number 8.1."""
    source = Source(file)
    events = yaml.parse(_read_text(file), Loader=_Loader)
    try:
        for event in events:
            if isinstance(event, yaml.NodeEvent):
                if source.data is not None:
                    raise SourceError(_line(event), "a second document starts here; remove '---'")
                source.data = _build(event, events, (), source.lines)
    except yaml.MarkedYAMLError as error:
        hint = next((f" ({h})" for sign, h in _HINTS.items() if sign in str(error.problem)), "")
        line = error.problem_mark.line + 1 if error.problem_mark else 1
        raise SourceError(line, f"not valid YAML: {error.problem}{hint}") from error
    return source


def _read_text(file: Path) -> str:
    try:
        if file.stat().st_size > MAX_FILE_BYTES:
            raise SourceError(1, f"the file is larger than {MAX_FILE_BYTES:,} bytes")
        raw = file.read_bytes()
        text = decode_text(raw, guess_code_page(raw))
    except OSError as error:
        raise SourceError(1, f"cannot read the file: {error.strerror}") from error
    except EncodingError as error:
        raise SourceError(error.line, str(error)) from error
    _check_printable(text, 1)
    # Text pasted from a word processor has no-break spaces, which YAML does not count as indent.
    return text.replace("\u00a0", " ")


def _check_printable(text: str, first_line: int) -> str:
    if bad := yaml.reader.Reader.NON_PRINTABLE.search(text):
        line = first_line + text.count("\n", 0, bad.start())
        raise SourceError(line, f"remove the control character U+{ord(bad.group()):04X}")
    return text


def _line(event: yaml.Event) -> int:
    return event.start_mark.line + 1 if event.start_mark else 1


def _build(
    event: yaml.Event, events: Iterator[yaml.Event], where: Where, lines: dict[Where, int]
) -> Any:
    lines.setdefault(where, _line(event))
    if len(where) > MAX_DEPTH:
        raise SourceError(_line(event), f"nested more than {MAX_DEPTH} deep")
    if isinstance(event, yaml.ScalarEvent):
        return _check_printable(event.value, _line(event)).strip()  # an escape can hold one too
    if isinstance(event, yaml.SequenceStartEvent):
        values: list[Any] = []
        while not isinstance(child := next(events), yaml.SequenceEndEvent):
            values.append(_build(child, events, (*where, len(values)), lines))
        return values
    if isinstance(event, yaml.MappingStartEvent):
        mapping: dict[str, Any] = {}
        while not isinstance(key := next(events), yaml.MappingEndEvent):
            if not isinstance(key, yaml.ScalarEvent):
                raise SourceError(_line(key), "a key must be plain text; put quotes around it")
            place = (*where, _check_printable(key.value, _line(key)))
            if key.value in mapping:
                raise SourceError(_line(key), f"'{key.value}' is already on line {lines[place]}")
            lines[place] = _line(key)
            mapping[key.value] = _build(next(events), events, place, lines)
        return mapping
    raise SourceError(_line(event), "aliases (*name) are not supported; write the value out")
