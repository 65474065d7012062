"""Find a tally sheet's tables, and say what each column, row and cell is."""
