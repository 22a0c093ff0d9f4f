"""Lidars as geometry and timing."""
