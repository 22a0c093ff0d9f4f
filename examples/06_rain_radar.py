"""How fast does the air sink, and how hard does it rain? From one noisy Doppler spectrum."""

from pathlib import Path

import numpy as np
from matplotlib.figure import Figure

from cosim import radar

velocity = np.arange(-4, 14, 0.05)  # m/s, positive downward
gate = {"height": 500, "wavelength": 0.102}

# Rain of 5.85 mm/h in a downdraught of 1 m/s, as the mean of 100 spectra with a noise floor.
rain = {"intercept": 20_000, "shape": 2, "slope": 4}
clean = radar.doppler_spectrum(velocity, **gate, **rain, air_motion=1.0, broadening=0.2)
spectrum = (clean + clean.max() / 1000) * np.random.default_rng(1).gamma(100, 0.01, len(clean))

found = radar.retrieve(velocity, spectrum, **gate)
print(f"air motion {found.air_motion:.2f} ± {found.air_motion_error:.2f} m/s downward")
print(f"rain rate {found.rain_rate:.2f} mm/h at {found.reflectivity_dbz:.1f} dBZ")
print(found.flag or "the model fits")

figure = Figure(figsize=(9, 3.5), layout="constrained")
echo, sizes = figure.subplots(1, 2)
echo.semilogy(velocity, spectrum, ".", velocity, found.fitted, markersize=3)
echo.set(xlabel="Doppler velocity, m/s downward", ylabel="1/m per m/s", title="spectrum and fit")
sizes.semilogy(found.diameters, found.drops, ".")
sizes.set(xlabel="diameter, mm", ylabel="1/m³ per mm", title="drop sizes")
Path("results").mkdir(exist_ok=True)
figure.savefig("results/06_rain_radar.png", dpi=100)
