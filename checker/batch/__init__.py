"""Many buildings in one run."""
