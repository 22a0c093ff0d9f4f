"""Processors that estimate the rotor-effective wind speed."""
