"""Web Push's tables. A change here needs a migration. Times are milliseconds."""

from sqlalchemy import BigInteger, Column, ForeignKey, Index, Integer, Table, Text

from gatlisti.store.tables import metadata

# One row: the VAPID key, which every server on this database signs with.
keys = Table(
    "push_keys",
    metadata,
    Column("id", Integer, primary_key=True, autoincrement=False),
    Column("pem", Text, nullable=False),
)

# By phone, since a phone that is moved or enrols again gets a new device.
subscriptions = Table(
    "push_subscriptions",
    metadata,
    Column("plan", Text, ForeignKey("logs.plan"), primary_key=True),
    Column("phone", Text, primary_key=True),
    Column("endpoint", Text, nullable=False),
    Column("origin", Text, nullable=False),
    Column("p256dh", Text, nullable=False),
    Column("auth", Text, nullable=False),
    Column("created", BigInteger, nullable=False),
)

# Endpoints that their service has dropped. A browser may go on offering one for years.
gone = Table("push_gone", metadata, Column("digest", Text, primary_key=True))

# The latest message to a phone on a topic. A newer one takes over the row.
deliveries = Table(
    "push_deliveries",
    metadata,
    Column("plan", Text, ForeignKey("logs.plan"), primary_key=True),
    Column("topic", Text, primary_key=True),  # an incident's id, or "test"
    Column("phone", Text, primary_key=True),
    Column("unit", Text, nullable=False),
    Column("team", Text),
    Column("kind", Text, nullable=False),
    Column("payload", Text),  # null once it is sent
    Column("version", Integer, nullable=False),  # counts the messages that the row has held
    Column("expires", BigInteger, nullable=False),
    Column("due", BigInteger),  # the next attempt; null when there is none
    Column("leased", BigInteger, nullable=False),  # until then, one server is sending it
    Column("attempts", Integer, nullable=False),
    Column("outcome", Text),  # of the last attempt
    Column("sent", BigInteger),  # when a push service first took the call-out or a change to it
    Index("ix_push_deliveries_due", "due"),
)
