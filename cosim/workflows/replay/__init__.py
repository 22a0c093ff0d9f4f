"""Recorded measurements: reading them, writing them, and replaying them."""
