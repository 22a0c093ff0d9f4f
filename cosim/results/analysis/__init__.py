"""Statistics of stored runs, and the report."""
