"""YAML packs to typed, dimension-checked rules."""
