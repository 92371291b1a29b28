"""Results to terminal, files and pages. No verdict is decided here."""
