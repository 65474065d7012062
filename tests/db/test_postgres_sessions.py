"""What the server asks of each PostgreSQL connection."""

from contextlib import closing

import pytest
from gatlisti.db import database
from gatlisti.log.heads import lock_head
from sqlalchemy.exc import DBAPIError

from tests.support.api import make_count
from tests.support.servers import InProcess


@pytest.mark.parametrize(("given", "used"), [("off", "on"), ("remote_apply", "remote_apply")])
def test_a_commit_waits_for_the_disk_whatever_the_default(postgres, postgres_url, given, used):
    name = postgres_url.rpartition("/")[2]
    postgres.run(f"ALTER DATABASE {name} SET synchronous_commit = {given}")
    with closing(database.Database(postgres_url)) as opened, opened.write() as connection:
        assert connection.exec_driver_sql("SHOW synchronous_commit").scalar() == used


def test_a_server_that_falls_silent_loses_its_lock(tmp_path, postgres_url, monkeypatch):
    with closing(InProcess(tmp_path / "data", postgres_url)) as site:
        command = site.enrol("command")
        incident = command.open_incident()
        monkeypatch.setattr(database, "SILENT_SECONDS", 1)
        with closing(database.Database(postgres_url)) as silent, silent.read() as connection:
            lock_head(connection, "keflavik")
            command.store(make_count(incident, "1"))
            with pytest.raises(DBAPIError):
                connection.commit()


def test_a_database_made_under_the_c_locale_keeps_icelandic_text(tmp_path, postgres, postgres_url):
    name = postgres_url.rpartition("/")[2]
    postgres.drop_database(postgres_url)
    postgres.run(f"CREATE DATABASE {name} ENCODING SQL_ASCII TEMPLATE template0")
    with closing(InProcess(tmp_path / "data", postgres_url)) as site:
        command = site.enrol("command", name="Þórður")
        command.open_incident()
        assert site.enrol().sync()["events"][0]["author"]["name"] == "Þórður"
