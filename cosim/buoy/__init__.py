"""Analysis of buoy lidars that needs no simulation."""
