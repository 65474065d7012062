"""Each plan's log and revisions: append, attach and read."""
