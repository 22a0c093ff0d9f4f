"""A site's scatter diagram: from its file to the seas that each wind speed is run in."""
