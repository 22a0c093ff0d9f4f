"""Derives a turbine definition from an OpenFAST deck, without running OpenFAST."""
