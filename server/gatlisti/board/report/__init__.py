"""The printable report on an incident. No Flask, no database."""
