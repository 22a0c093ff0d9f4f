"""Waves: what a case asks for, and the sea that every engine then meets."""
