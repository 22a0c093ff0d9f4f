"""The results folder, its statistics and its report."""
