"""The models' tables, under the names that they had before there were models."""

from gatlisti.callout.models import GoneEndpoint, PushDelivery, PushKey, PushSubscription
from gatlisti.db import db
from gatlisti.db.database import find_table
from gatlisti.log.models import PlanLog, Revision, StoredEvent, UnitChange, UnitDraft
from gatlisti.people.models import Device, Invite

metadata = db.metadata
logs, revisions, events = map(find_table, (PlanLog, Revision, StoredEvent))
unit_drafts, unit_history = map(find_table, (UnitDraft, UnitChange))
invites, devices = map(find_table, (Invite, Device))
keys, subscriptions = map(find_table, (PushKey, PushSubscription))
deliveries, gone = map(find_table, (PushDelivery, GoneEndpoint))
