"""Tuning studies: a search on some seeds, and the winner's score on others."""
