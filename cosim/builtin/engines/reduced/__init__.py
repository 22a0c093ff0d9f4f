"""The embedded engine: a modal structure driven by blade-element aerodynamics."""
