"""Checks reinforced concrete schedules against building codes."""
