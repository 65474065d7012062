from contextlib import closing

import pytest
from gatlisti.people.devices import revoke_device
from gatlisti.upkeep.backup import list_tables
from sqlalchemy import select

from tests.support.api import Client, make_count
from tests.support.cli import run
from tests.support.servers import InProcess


def run_on(site, *arguments):
    environment = {"GATLISTI_DATABASE_URL": site.config.database_url}
    return run(*arguments, "--data", site.config.data, env=environment)


def dump(site):
    with site.services.database.read() as connection:
        tables = [table for table in list_tables(connection) if table.name != "logs"]
        return {
            table.name: sorted(map(repr, connection.execute(select(*sorted(table.c, key=str)))))
            for table in tables
        }


def accounted(command, incident):
    return command.board(incident)["casualties"]["accounted"]


def test_a_backup_brings_everything_to_a_new_machine(site, command, incident, tmp_path):
    command.store(make_count(incident, "1"))
    own_plan = site.config.plans / "mine/units/crew.yaml"
    own_plan.parent.mkdir(parents=True)
    own_plan.write_text("name: Áhöfn")
    file = tmp_path / "saved"
    assert run_on(site, "backup", file).exit_code == 0
    assert file.stat().st_mode & 0o077 == 0

    assert run("restore", file, "--data", tmp_path / "new").exit_code == 0
    with closing(InProcess(tmp_path / "new")) as new:
        assert dump(new) == dump(site)
        assert (new.config.plans / "mine/units/crew.yaml").read_text() == "name: Áhöfn"
        command.send = new.send
        assert (command.sync()["reset"], accounted(command, incident)) == (False, 1)


def test_phones_notice_a_restore_and_what_it_replaced_is_kept(site, command, incident, tmp_path):
    lost_phone = site.enrol()
    run_on(site, "backup", tmp_path / "saved")
    with site.services.database.write() as connection:
        revoke_device(connection, "keflavik", lost_phone.device["id"])
    newcomer, count = site.enrol(), make_count(incident, "1")
    newcomer.store(count, make_count(incident, "2"))
    assert accounted(command, incident) == 2

    assert run_on(site, "restore", tmp_path / "saved").exit_code == 0
    # The log grows past the newcomer's cursor before it next asks.
    command.store(*(make_count(incident, None) for _ in range(5)))
    assert accounted(command, incident) == 0
    assert newcomer.sync()["reset"]
    assert newcomer.push(count) == ["stored"]
    assert lost_phone.get("/me").error["code"] == "revoked"

    (replaced,) = site.config.data.glob("replaced-*")
    assert run_on(site, "restore", replaced).exit_code == 0
    assert accounted(command, incident) == 2


def test_another_servers_backup_lets_none_of_this_ones_phones_in(site, command, tmp_path):
    with closing(InProcess(tmp_path / "other")) as other:
        token = other.enrol().token
        run_on(other, "backup", tmp_path / "saved")
    run_on(site, "restore", tmp_path / "saved")
    assert (command.get("/me").status, Client(site.send, token).get("/me").status) == (401, 200)


@pytest.mark.parametrize("spoil", [lambda raw: b"", lambda raw: b"text", lambda raw: raw[:20000]])
def test_a_file_that_is_no_whole_backup_changes_nothing(site, incident, tmp_path, spoil):
    file, before = tmp_path / "saved", dump(site)
    run_on(site, "backup", file)
    file.write_bytes(spoil(file.read_bytes()))
    restored = run_on(site, "restore", file)
    assert (restored.exit_code, dump(site)) == (1, before)
    assert "not a whole Gátlisti backup" in restored.output


def test_a_damaged_database_is_set_aside(tmp_path):
    data = tmp_path / "data"
    assert "no database" in run("backup", tmp_path / "saved", "--data", data).output
    with closing(InProcess(data)) as site:
        token = site.enrol().token
    run("backup", tmp_path / "saved", "--data", data)
    assert "database itself" in run("backup", data / "gatlisti.db", "--data", data).output
    (data / "gatlisti.db").write_bytes(b"damaged" * 1000)
    assert run("restore", tmp_path / "saved", "--data", data).exit_code == 0
    assert next(data.glob("damaged-*.db")).read_bytes().startswith(b"damaged")
    with closing(InProcess(data)) as site:
        assert Client(site.send, token).get("/me").status == 200
