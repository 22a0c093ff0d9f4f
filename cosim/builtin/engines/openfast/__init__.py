"""Unmodified OpenFAST, stepped through its shared library."""
