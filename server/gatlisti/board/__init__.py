"""The board, casualties, the report and exports."""
