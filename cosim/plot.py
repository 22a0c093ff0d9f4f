"""The report's figures as matplotlib figures, for papers and notebooks."""

from cosim.results.report.paper import changes, lidar_samples, series, spectra

__all__ = ["changes", "lidar_samples", "series", "spectra"]
