"""Controllers that protect the turbine."""
