"""The wind models."""
