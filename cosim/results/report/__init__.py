"""The comparison as a person reads it: its verdict, and the report page."""
