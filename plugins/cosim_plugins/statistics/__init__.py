"""Processors that give ten-minute winds."""
