"""Each public name of the first release, as `released_names.txt` lists them by module."""

import inspect
import subprocess
import sys
from functools import reduce
from importlib import import_module
from pathlib import Path

import pytest

from tests.support.servers import ROOT

LINES = Path(__file__).with_name("released_names.txt").read_text().splitlines()
RELEASED = {module: names for module, *names in map(str.split, LINES)}


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
@pytest.mark.parametrize("module", RELEASED)
def test_a_released_name_is_there_and_takes_its_arguments(module):
    imported = import_module(module)
    for entry in RELEASED[module]:
        name, called, arguments = entry.rstrip(")").partition("(")
        found = reduce(getattr, name.split("."), imported)
        if called:
            now = dict(inspect.signature(found).parameters)
            now.pop("self", None)
            then = [argument for argument in arguments.split(",") if argument]
            named = {
                k: p for k, p in now.items() if p.kind not in (p.VAR_POSITIONAL, p.VAR_KEYWORD)
            }
            assert list(named)[: len(then)] == then, entry
            assert all(p.default is not p.empty for p in list(named.values())[len(then) :]), entry


def run(program):
    command = [sys.executable, "-W", "always::DeprecationWarning", "-c", program]
    return subprocess.run(command, capture_output=True, text=True, check=True, cwd=ROOT / "server")


def test_a_moved_module_warns_and_is_the_same_thing():
    done = run(
        "from gatlisti.store import tail; from gatlisti.log import tail as new;"
        "tail.KEPT = 5; print(tail.Tail is new.Tail, new.KEPT)"
    )
    assert done.stdout.split() == ["True", "5"]
    assert "gatlisti.store.tail has moved to gatlisti.log.tail" in done.stderr


def test_the_product_itself_uses_no_moved_name():
    done = run("import gatlisti.serving, gatlisti.cli; gatlisti.cli.main(['--help'])")
    assert "has moved" not in done.stderr
    assert "restore" in done.stdout


@pytest.mark.filterwarnings("ignore::DeprecationWarning")
def test_a_moved_name_can_be_patched_and_put_back():
    moved, home = import_module("gatlisti.push.courier"), import_module("gatlisti.callout.courier")
    before = home.THREADS
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr(moved, "THREADS", 1)
        patch.setattr(moved, "THREADS", 2)
        assert home.THREADS == 2
    assert before == home.THREADS
