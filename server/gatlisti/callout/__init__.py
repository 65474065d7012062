"""Web Push, answers to a call-out, and whether phones are ready for one."""
