"""Wind, sea, turbine, motion and the theory of lidars, with no plugin in sight."""
