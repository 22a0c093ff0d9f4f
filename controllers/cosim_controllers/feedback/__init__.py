"""Feedback controllers, and those that wrap one."""
