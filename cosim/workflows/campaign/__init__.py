"""Many runs: their processes, and the folder that keeps their results."""
