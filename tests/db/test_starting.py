"""Several servers that start at the same instant on an empty database."""

import threading
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

from gatlisti.db.database import Database
from gatlisti.log.heads import list_heads

from tests.support.servers import Site, built_in_plan

SERVERS = 4


def test_simultaneous_starts_migrate_once_and_share_one_key(tmp_path, database_url):
    """Each has its own connections, so only the database keeps them apart."""
    plan, together = built_in_plan("keflavik"), threading.Barrier(SERVERS, timeout=60)

    def start(_):
        together.wait()
        with closing(Site(tmp_path / "data", database_url)) as site:
            together.wait()
            site.services.install_plans([plan])
            with site.services.database.read() as connection:
                (head,) = list_heads(connection)
            together.wait()
            return head, site.services.courier.signer.public_key

    with ThreadPoolExecutor(SERVERS) as pool:
        assert len(set(pool.map(start, range(SERVERS)))) == 1


def test_sqlite_has_the_drive_flush_its_cache_on_a_mac_too(tmp_path):
    with closing(Database(f"sqlite:///{tmp_path / 'a.db'}")) as database, database.write() as link:
        names = ("synchronous", "fullfsync")
        assert [link.exec_driver_sql(f"PRAGMA {name}").scalar() for name in names] == [2, 1]
