"""The button: a macro for Excel and one for LibreOffice, and the small program that both of them run."""
