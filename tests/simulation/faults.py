"""What happens to the server while phones record."""

import os
import signal
import sqlite3
import subprocess
import time
from contextlib import closing

from gatlisti.log.heads import read_head
from gatlisti.upkeep.backup import open_backup, write_backup
from gatlisti.upkeep.restore import restore_backup

from tests.support.servers import COMMAND

_PATIENCE = 120  # seconds
_WRITERS = """SELECT count(*) FROM pg_stat_activity
    WHERE datname = current_database() AND backend_xid IS NOT NULL"""


class Faults:
    """Backups and restores go through this process's own connections, as a command's would."""

    def __init__(self, server, tally):
        self.server, self.tally = server, tally
        self.database = server.services.database
        self.file = server.config.data / "gatlisti.db"
        self.backup = server.config.data / "simulation.backup"

    def count_events(self):
        with self.database.read() as connection:
            return read_head(connection, "keflavik").head

    def back_up(self):
        with self.database.snapshot() as connection:
            write_backup(connection, self.server.config.plans, self.backup)
            self._saved = read_head(connection, "keflavik").head

    def restore(self):
        self.tally["events that restores took"] += self.count_events() - self._saved
        self._restore()
        self.tally["restores under a running server"] += 1

    def lose_database(self):
        """As when the machine is gone: nothing is left but the backup. Kill the server first."""
        self.tally["events that restores took"] += self.count_events() - self._saved
        if self.database.is_sqlite:
            self.database.close()
            for part in list(self.file.parent.glob(f"{self.file.name}*")):
                part.unlink()
        else:
            with self.database.write() as connection:
                connection.exec_driver_sql("DROP SCHEMA public CASCADE; CREATE SCHEMA public")
            self.database.close()
        self.database.migrate()
        self._restore()
        self.tally["restores after losing the database"] += 1

    def _restore(self):
        config = self.server.config
        with open_backup(self.backup, config.data) as source:
            restore_backup(source, self.database, config.plans, config.data / "replaced.backup")

    def erase(self, incident):
        """By the command itself, which then has the server's clock."""
        arguments = ["incidents", "erase", incident, "--yes", "--data", self.server.config.data]
        environment = self.server.environment
        subprocess.run([*COMMAND, *arguments], env=environment, stdout=subprocess.PIPE, check=True)
        self.tally["erasures"] += 1

    def kill_in_write(self):
        """Freeze the server while it writes, and kill it if its transaction is still open."""
        group, deadline = self.server.process.pid, time.monotonic() + _PATIENCE
        while True:
            assert time.monotonic() < deadline, "The server was never seen writing"
            if self._is_writing():
                os.killpg(group, signal.SIGSTOP)
                time.sleep(0.02)
                if self._is_writing():
                    break
                os.killpg(group, signal.SIGCONT)
            time.sleep(0.001)
        self.server.stop(signal.SIGKILL)
        self.tally["kills in mid-write"] += 1

    def _is_writing(self):
        if not self.database.is_sqlite:
            with self.database.read() as connection:
                return connection.exec_driver_sql(_WRITERS).scalar() > 0
        with closing(sqlite3.connect(self.file, timeout=0)) as probe:
            try:
                probe.execute("BEGIN IMMEDIATE")
            except sqlite3.OperationalError:
                return True
        return False
