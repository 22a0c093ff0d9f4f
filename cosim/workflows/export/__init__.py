"""Writes a case's winds for other programs."""
