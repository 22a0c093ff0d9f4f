"""Lets compiled functions that were built apart, and Python ones, call each other.

Each is a C function of a pointer to its own `Memory` and one argument. So the loop is compiled
once, whatever plugins a case chooses, and a plugin is compiled once, whatever its settings.
"""
