"""Rules applied to member tables."""
