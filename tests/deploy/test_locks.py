import re
import tomllib
from importlib.metadata import version

from packaging.requirements import Requirement
from packaging.utils import canonicalize_name

from tests.support.servers import ROOT

LOCKS = ["requirements.lock", "pwa/package-lock.json", "bench/peer/package-lock.json"]


def test_every_dependency_is_locked_within_its_bounds():
    project = tomllib.loads((ROOT / "pyproject.toml").read_text())["project"]
    extras = project["optional-dependencies"]
    pins = re.findall(r"^(\S+)==(\S+)$", (ROOT / LOCKS[0]).read_text(), re.MULTILINE)
    locked = {canonicalize_name(name): pin for name, pin in pins} | {
        "gatlisti": version("gatlisti")
    }
    for wanted in map(Requirement, project["dependencies"] + extras["postgres"] + extras["dev"]):
        assert locked[canonicalize_name(wanted.name)] in wanted.specifier, wanted


def test_no_lock_names_a_registry_or_a_path():
    for name in LOCKS:
        assert not re.search(r'"resolved"|file:|index-url| @ ', (ROOT / name).read_text()), name
