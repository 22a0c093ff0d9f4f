"""What controllers work out from the turbine's own signals."""
