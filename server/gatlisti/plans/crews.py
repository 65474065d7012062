"""Turn each duty's `who` from ids into names, and into the units and roles that they stand for."""

from collections.abc import Iterator, Mapping
from typing import Any

from gatlisti.plans.model import Kind, Text, Who
from gatlisti.plans.reader import Reader
from gatlisti.plans.source import Source, Where


def name_crews(
    reader: Reader, head: Source, sources: Mapping[str, Source], kinds: Mapping[str, Kind]
) -> None:
    """Changes the duties in `sources`. A crew goes before a unit or a role of the same id."""
    doers = [name for name, kind in kinds.items() if kind != "area"]
    known: dict[str, tuple[Text, list[str]]] = {
        name: (sources[name].data["name"], [name]) for name in doers if name in sources
    }
    for name, crew in head.data["crews"].items():
        for index, member in enumerate(crew["lists"]):
            reader.check_known(head, ("crews", name, "of", index), "unit or role", member, doers)
        known[name] = {"is": crew["icelandic"], "en": crew["english"]}, crew["lists"]
    for source in sources.values():
        for where, task in _list_tasks(source):
            ids = task.pop("who", ())
            for index, name in enumerate(ids):
                at = (*where, "who", index)
                reader.check_known(source, at, "crew, unit or role", name, [*known, *doers])
            if crews := [known[name] for name in ids if name in known]:
                _assign(task, crews)


def _list_tasks(source: Source) -> Iterator[tuple[Where, dict[str, Any]]]:
    for duty_id, duty in source.data["duties"].items():
        yield ("duties", duty_id), duty
        for step_id, step in duty.get("steps", {}).items():
            yield ("duties", duty_id, "steps", step_id), step


def _assign(task: dict[str, Any], crews: list[tuple[Text, list[str]]]) -> None:
    who: Who = {
        "names": {
            "is": ", ".join(name["is"] for name, _ in crews),
            "en": ", ".join(name["en"] for name, _ in crews),
        },
        "lists": list(dict.fromkeys(member for _, members in crews for member in members)),
        "duty": {"is": task["icelandic"], "en": task["english"]},
    }
    task["who"] = who
    task["icelandic"] += f" ({who['names']['is']})"
    task["english"] += f" ({who['names']['en']})"
