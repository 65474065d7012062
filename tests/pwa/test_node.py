"""Runs the tests of the app's pure code, which are written for Node's own runner."""

import subprocess
from pathlib import Path

import pytest

from tests.support.node import NODE


@pytest.mark.parametrize(
    "file", sorted(Path(__file__).parent.rglob("*.test.mjs")), ids=lambda f: f.name
)
def test_in_node(file):
    run = subprocess.run(
        [NODE, "--test", "--test-force-exit", "--test-reporter=tap", file],
        capture_output=True,
        text=True,
    )
    assert run.returncode == 0, run.stdout + run.stderr
    # Node passes a file that ran no test, as one test under the file's name.
    assert file.name not in run.stdout
