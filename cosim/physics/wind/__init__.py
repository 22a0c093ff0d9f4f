"""Wind fields, and the models that make them."""
