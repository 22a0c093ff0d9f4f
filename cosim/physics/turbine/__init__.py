"""Turbine definitions, and what is derived from them."""
