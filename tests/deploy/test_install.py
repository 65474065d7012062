"""What `pip install` gives, tried far from the checkout."""

import json
import re
import shutil
import subprocess
import sys
from contextlib import closing

from tests.support.api import Client
from tests.support.servers import ROOT, Gunicorn, wait_until


def test_an_installed_wheel_serves_the_app_from_any_folder(tmp_path, monkeypatch):
    source, target = tmp_path / "source", tmp_path / "installed"
    # A copy, since the build replaces the bundle that other tests are serving.
    leave_out = shutil.ignore_patterns(".*", "node_modules", "shell", "__pycache__")
    for folder in ("server", "pwa", "plans"):
        shutil.copytree(ROOT / folder, source / folder, ignore=leave_out)
    for file in ("pyproject.toml", "hatch_build.py", "README.md", ".gitignore"):
        shutil.copy(ROOT / file, source)
    (source / "pwa/node_modules").symlink_to(ROOT / "pwa/node_modules")
    install = ["install", "--no-index", "--no-deps", "--no-build-isolation", "--target", target]
    subprocess.run([sys.executable, "-m", "pip", *install, source], check=True)
    shutil.rmtree(source)
    monkeypatch.chdir(tmp_path)

    with closing(Gunicorn(tmp_path / "data", environment={"PYTHONPATH": str(target)})) as server:
        server.start("--admin-invite", "keflavik")
        page = server.send("GET", "/", {}, None).body.decode()
        linked = re.findall(r'(?:src|href)="(/[^"]+)"', page)
        assert {path.rpartition(".")[2] for path in linked} >= {"js", "css"}
        for path in ("/sw.js", *linked):
            assert server.send("GET", path, {}, None).status == 200, path
        code = wait_until(lambda: re.search(r"Code: (\S+)", server.output.read_text()))[1]
        enrolled = Client(server.send).post("/enrol", {"code": code, "name": "AST"})
        assert enrolled.json["device"]["role"] == "admin"

        grant = ["--plan", "akureyri", "--unit", "bjorgunarsveitir-11", "--role", "member"]
        command = [target / "bin/gatlisti", "invite", *grant, "--json"]
        invite = json.loads(subprocess.check_output(command, env=server.environment))
        assert invite["url"] == f"{server.address}/#join={invite['code']}"
