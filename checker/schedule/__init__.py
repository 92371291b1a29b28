"""Files to member tables, each value with the cell it came from."""
