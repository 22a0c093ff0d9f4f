"""From a site's records to a site file, and a page that shows the fit."""
