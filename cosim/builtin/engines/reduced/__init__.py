"""The twin: a modal structure driven by blade-element aerodynamics."""
