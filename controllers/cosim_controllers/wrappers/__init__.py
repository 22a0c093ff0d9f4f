"""What stands round any feedback controller."""
