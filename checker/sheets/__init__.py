"""Calculation sheets: a check's working, traced back to the schedule's cells."""
