"""A turbine's structure as matrices, and where it rests. Both engines and the importer use it."""
