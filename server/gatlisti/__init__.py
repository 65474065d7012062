"""Gátlisti: offline-first checklists and casualty counting for mass-casualty incidents."""

from gatlisti import compat

compat.install()
