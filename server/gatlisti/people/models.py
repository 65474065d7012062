"""Invites, and the phones that came by them."""

from sqlalchemy import ForeignKey, Index
from sqlalchemy.orm import Mapped, mapped_column

from gatlisti.db import Long, Model
from gatlisti.log.models import PlanLog


class Invite(Model):
    __tablename__ = "invites"

    id: Mapped[str] = mapped_column(primary_key=True)
    code_hash: Mapped[str] = mapped_column(unique=True)
    plan: Mapped[str] = mapped_column(ForeignKey(PlanLog.plan))
    unit: Mapped[str]
    team: Mapped[str | None]
    role: Mapped[str]
    made_by: Mapped[str | None]  # a device; null from the command line
    created: Mapped[Long]
    expires: Mapped[Long]
    withdrawn: Mapped[Long | None]


class Device(Model):
    """One enrolment of a phone."""

    __tablename__ = "devices"
    __table_args__ = (Index("ix_devices_plan", "plan"),)

    id: Mapped[str] = mapped_column(primary_key=True)
    token_hash: Mapped[str | None] = mapped_column(unique=True)
    plan: Mapped[str] = mapped_column(ForeignKey(PlanLog.plan))
    phone: Mapped[str]
    name: Mapped[str]
    unit: Mapped[str]
    team: Mapped[str | None]
    role: Mapped[str]
    invite: Mapped[str | None]
    enrolled: Mapped[Long]
    revoked: Mapped[Long | None]
    last_sync: Mapped[Long | None]
    last_at: Mapped[Long | None]  # the log keeps these two: see PhoneClock
    last_time: Mapped[Long | None]
    # What the phone last said of itself; null until it has.
    installed: Mapped[bool | None]
    offline_ready: Mapped[bool | None]
    held_revision: Mapped[str | None]
