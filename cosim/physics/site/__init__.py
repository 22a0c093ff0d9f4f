"""Fits the turbulence models to what was measured at a site (Guo 2023, sections 4.3 and 5.1)."""
