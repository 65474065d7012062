"""Invites, phones, and who is calling."""
