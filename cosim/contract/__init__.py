"""What plugins and the loop agree on. Plugins import it through `cosim.api`."""
