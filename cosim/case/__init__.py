"""From a case file to the list of runs that it describes."""
