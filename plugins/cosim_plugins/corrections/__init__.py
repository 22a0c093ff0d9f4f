"""Software that improves each measurement."""
