"""Rain and vertical air motion, as a Doppler radar that points straight up sees them."""
