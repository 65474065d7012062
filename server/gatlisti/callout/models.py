"""Web Push's key, subscriptions and queue."""

from sqlalchemy import ForeignKey, Index
from sqlalchemy.orm import Mapped, mapped_column

from gatlisti.db import Long, Model
from gatlisti.log.models import PlanLog


class PushKey(Model):
    """One row: the VAPID key, which every server on this database signs with."""

    __tablename__ = "push_keys"

    id: Mapped[int] = mapped_column(primary_key=True, autoincrement=False)
    pem: Mapped[str]


class PushSubscription(Model):
    """By phone, since a phone that is moved or enrols again gets a new device."""

    __tablename__ = "push_subscriptions"

    plan: Mapped[str] = mapped_column(ForeignKey(PlanLog.plan), primary_key=True)
    phone: Mapped[str] = mapped_column(primary_key=True)
    endpoint: Mapped[str]
    origin: Mapped[str]
    p256dh: Mapped[str]
    auth: Mapped[str]
    created: Mapped[Long]


class GoneEndpoint(Model):
    """One that its service has dropped. A browser may go on offering it for years."""

    __tablename__ = "push_gone"

    digest: Mapped[str] = mapped_column(primary_key=True)


class PushDelivery(Model):
    """The latest message to a phone on a topic. A newer one takes over the row."""

    __tablename__ = "push_deliveries"
    __table_args__ = (
        Index("ix_push_deliveries_due", "due"),
        Index("ix_push_deliveries_remind", "remind"),
    )

    plan: Mapped[str] = mapped_column(ForeignKey(PlanLog.plan), primary_key=True)
    topic: Mapped[str] = mapped_column(primary_key=True)  # an incident, `name_topic` or "test"
    phone: Mapped[str] = mapped_column(primary_key=True)
    unit: Mapped[str]
    team: Mapped[str | None]
    kind: Mapped[str]
    payload: Mapped[str | None]  # null once it is sent
    version: Mapped[int]  # counts the messages that the row has held
    expires: Mapped[Long]
    due: Mapped[Long | None]  # the next attempt; null when there is none
    leased: Mapped[Long]  # until then, one server is sending it
    attempts: Mapped[int]
    outcome: Mapped[str | None]  # of the last attempt
    sent: Mapped[Long | None]  # when a push service first took the call-out or a change to it
    remind: Mapped[Long | None]  # when to push the call-out again, if it is unanswered by then
    reminded: Mapped[int | None]  # how often that was done since the last call or change
