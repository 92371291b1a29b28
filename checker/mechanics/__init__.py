"""Pure numpy: section capacities, statics, plates. No number of any code stands here."""
