"""What the log announces. Receivers run inside its transaction, so their writes commit with it."""

from blinker import Signal

# Sent before events are inserted, by the connection, with `catalogue`, `head`, `timelines` (before
# and after) and `causes` (each event or what it retracts, with its time). A receiver may return a
# function, which is called with the time of receipt once the events are placed.
appending = Signal()

# Sent by the connection, with `plan` and `incidents`.
erased = Signal()
