"""Statements sent straight to the driver answer, and fail, as SQLAlchemy's do."""

import pytest
from gatlisti.compat.direct import Direct, run_text
from gatlisti.compat.writes import find_rare_rows
from gatlisti.log.heads import read_head
from gatlisti.log.models import StoredEvent
from gatlisti.log.queries import find_rows
from sqlalchemy import bindparam, select
from sqlalchemy.exc import DBAPIError, OperationalError

from tests.support.api import make_count, new_id


def test_the_same_rows_and_the_same_kind_of_error(site, command, incident):
    counts = [make_count(incident, tag) for tag in ("1", "Þ%s?", None)]
    command.store(*counts)
    later = (StoredEvent.seq > bindparam("after")) & (StoredEvent.plan == bindparam("of"))
    query = (
        select(StoredEvent.seq, StoredEvent.body, StoredEvent.target).where(later).order_by("seq")
    )
    with site.services.database.read() as connection:
        values = {"of": "keflavik", "after": 1}
        rows = Direct(query).run(connection, **values)
        assert (len(rows), rows) == (3, connection.execute(query, values).all())
        for ids, found in (([], 0), ([new_id()], 0), ([new_id(), counts[1]["id"]], 1)):
            asked = connection, "keflavik", "id", ids
            assert find_rare_rows(*asked) == find_rows(*asked)
            assert len(find_rare_rows(*asked)) == found

    kinds = set()
    for run in (run_text, lambda connection, text, _: connection.exec_driver_sql(text)):
        with pytest.raises(DBAPIError) as caught, site.services.database.read() as connection:
            run(connection, "SELECT 1 FROM nowhere", ())
        kinds.add(caught.type)
    assert len(kinds) == 1


@pytest.mark.parametrize("database_url", ["postgres"], indirect=True)
def test_a_lost_connection_fails_once_and_is_replaced(site, command, postgres):
    database = site.services.database
    with database.read() as first, database.read() as second:
        head = read_head(first, "keflavik")
        pids = [
            each.exec_driver_sql("SELECT pg_backend_pid()").scalar() for each in (first, second)
        ]
    for pid in pids:
        postgres.run(f"SELECT pg_terminate_backend({pid}, 10000)")
    with pytest.raises(OperationalError), database.read() as connection:
        read_head(connection, "keflavik")
    with database.read() as first, database.read() as second:
        assert read_head(first, "keflavik") == read_head(second, "keflavik") == head
