"""One run: its parts, and the loop that steps them."""
