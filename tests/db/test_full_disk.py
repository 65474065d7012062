import resource
import shutil
import subprocess
from contextlib import closing, contextmanager, suppress

import psutil
import pytest

from tests.simulation.fleet import Fleet
from tests.support.api import AST, make_count, make_event, new_id
from tests.support.cli import run
from tests.support.servers import InProcess, wait_until


@pytest.fixture
def small_disk(tmp_path):
    disk = tmp_path / "disk"
    disk.mkdir()
    mount = ["mount", "-t", "tmpfs", "-o", "size=16m", "tmpfs", disk]
    if not shutil.which("mount") or subprocess.run(mount, capture_output=True).returncode:
        pytest.skip("Mounting needs root. The test with a limit on file size runs for anyone.")
    yield disk
    subprocess.run(["umount", "--lazy", disk], check=True)


@contextmanager
def filled(disk):
    with suppress(OSError), (disk / "ballast").open("wb") as ballast:
        ballast.write(bytes(shutil.disk_usage(disk).total))
    assert shutil.disk_usage(disk).free == 0
    yield
    (disk / "ballast").unlink()


@contextmanager
def unable_to_write(server):
    """No file of the running server takes a byte beyond its first page."""
    (worker,) = psutil.Process(server.process.pid).children()
    soft, hard = worker.rlimit(resource.RLIMIT_FSIZE)
    worker.rlimit(resource.RLIMIT_FSIZE, (4096, hard))
    yield
    worker.rlimit(resource.RLIMIT_FSIZE, (soft, hard))


def test_a_full_disk_acknowledges_nothing_and_the_server_recovers(small_disk, tmp_path):
    with closing(InProcess(small_disk / "data")) as site:
        command = site.enrol("command")
        incident, other = command.open_incident(), new_id()
        command.store(make_count(incident, "1"))
        batch = [make_count(incident, str(tag), note="x" * 400) for tag in range(2, 900)]
        batch.append(make_event("incident.open", other, level="alert", scope="red", exercise=True))
        with filled(small_disk):
            for _ in range(2):
                refused = command.post("/sync", {"cursor": command.cursor, "events": batch})
                assert (refused.status, refused.headers["Retry-After"]) == (503, "5")
                message = "The server's disk is full. Send it again later."
                assert refused.json == {"error": {"code": "unavailable", "message": message}}
            assert command.sync()["events"] == []
            assert command.board(incident)["casualties"]["accounted"] == 1
            assert command.get(f"/incidents/{other}/board").status == 404

            data = ["--data", site.config.data]
            assert run("backup", tmp_path / "saved", *data).exit_code == 0
            failed = run("backup", small_disk / "saved", *data)
            assert (failed.exit_code, "disk is full" in failed.output) == (1, True)
            assert sorted(file.name for file in small_disk.iterdir()) == ["ballast", "data"]
        command.store(*batch)
        assert command.board(incident)["casualties"]["accounted"] == 899


def test_phones_keep_their_events_until_the_server_can_write_again(server):
    command = server.enrol("command")
    incident = command.open_incident()
    with closing(Fleet(server, "full disk")) as fleet:
        phone = fleet.add("command", AST)
        with unable_to_write(server):
            refused = command.post("/sync", {"events": [make_count(incident, "1")]})
            assert (refused.status, refused.error["code"]) == (503, "unavailable")
            assert "disk is full" in refused.error["message"]
            for tag in range(20):
                phone.do("count", tag=str(tag), colour="red", post="SSS", direction="in")
            phone.do("runLoop")
            wait_until(lambda: phone.do("listFaults").get("refusals"))
            assert [status for _, status, _ in phone.do("showStore")["waiting"]] == ["unsent"] * 20
            assert command.sync()["events"] == []
        # Nothing nudges the phone: its own timer sends the queue.
        wait_until(lambda: phone.do("showStore")["waiting"] == [], 60)
    assert [e["id"] for e in command.sync()["events"]] == [e["id"] for e in phone.recorded]
