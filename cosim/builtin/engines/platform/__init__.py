"""Prescribed motion: a buoy, or a test rig."""
