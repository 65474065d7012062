"""Read a unit's checklist from a spreadsheet."""
