"""A results folder from OpenFAST outputs that others have run."""
