"""Errors, arrays, settings, files and processes: all that knows no physics."""
