"""What a reviewer does with results: finds what would pass, records decisions, compares revisions."""
