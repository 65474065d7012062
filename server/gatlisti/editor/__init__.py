"""Units' own checklists."""
