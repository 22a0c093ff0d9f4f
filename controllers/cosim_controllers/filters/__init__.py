"""Filters and tables that work a sample at a time."""
