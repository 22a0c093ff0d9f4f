"""The tables that a loads report has for each section of the turbine."""
