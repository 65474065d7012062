"""Open a server's database from the command line."""

from collections.abc import Iterator
from contextlib import closing, contextmanager

import click
from alembic.util import CommandError
from sqlalchemy.exc import ArgumentError, DBAPIError

from gatlisti.config import Config
from gatlisti.db.database import Database


@contextmanager
def open_database(config: Config) -> Iterator[Database]:
    """Migrated, and within its app's context."""
    with explain_opening():
        database = Database.open(config)
    with closing(database), database.app.app_context():
        yield database


@contextmanager
def explain_opening() -> Iterator[None]:
    """What an operator can mend becomes a message instead of a traceback."""
    try:
        yield
    except CommandError as error:
        message = f"The database was made by a newer version of Gátlisti ({error})"
        raise click.ClickException(message) from error
    except ModuleNotFoundError as error:
        message = f"{error}. For PostgreSQL, install gatlisti[postgres]."
        raise click.ClickException(message) from error
    except (ArgumentError, DBAPIError, OSError) as error:
        cause = getattr(error, "orig", error)
        raise click.ClickException(f"Cannot open the database: {cause}") from error


@contextmanager
def explain_failures(*expected: type[Exception]) -> Iterator[None]:
    """These, and those of the database and the disk, become a message."""
    failures: tuple[type[Exception], ...] = (*expected, DBAPIError, OSError)
    try:
        yield
    except failures as error:
        raise click.ClickException(str(getattr(error, "orig", error))) from error
