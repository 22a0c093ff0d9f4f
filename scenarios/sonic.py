"""Synthetic records of a sonic anemometer, and a site file."""

import math
from dataclasses import asdict

import numpy as np
import pandas as pd
import yaml

from cosim.physics.wind.kaimal_spectrum import kaimal_class
from cosim.physics.wind.mann_tensor import MannParameters, mann_class

HEIGHT = 80.0


def gaussian(level, length, anisotropy, *, hours, speed=12.0, rate=2.0, slope=-1.0, seed=0):
    """(3, samples) fluctuations with the tensor's spectra, and none above the Nyquist frequency."""
    count = round(3600 * hours * rate)
    k1 = math.tau * np.fft.rfftfreq(count, 1 / rate)[1:] / speed
    nodes = np.geomspace(k1[0], k1[-1], 30)
    table = MannParameters(length, anisotropy, math.inf, shear_slope=slope).spectra(nodes, 60)
    uu, vv, ww, uw = (
        level * np.exp(np.interp(np.log(k1), np.log(nodes), np.log(abs(table[n]))))
        for n in (0, 1, 2, 4)
    )
    a, b, c = np.random.default_rng(seed).normal(size=(3, len(k1), 2)) @ [1, 1j]
    terms = [uu**0.5 * a, vv**0.5 * b, -uw / uu**0.5 * a + (ww - uw**2 / uu) ** 0.5 * c]
    return np.fft.irfft(np.pad(terms, ((0, 0), (1, 0))), count) * count * (k1[0] / 2) ** 0.5


def record(fluctuations, *, speed=12.0, rate=2.0, stability=0.0, heading=35.0, tilt=0.0, start=0.0):
    """A table of time, u, v, w and T in °C, whose heat flux gives z/L_O = `stability`."""
    u, v, w = fluctuations
    friction = np.hypot(np.mean(u * w), np.mean(v * w)) ** 0.5
    flux = -stability * friction**3 * 283.15 / (0.4 * 9.81 * HEIGHT)
    temperature = 10 + flux * w / w.var() + np.random.default_rng(0).normal(0, 0.02, len(w))
    turn, lean = np.exp(1j * np.radians([heading, tilt]))
    upright = (speed + u + 1j * w) * lean
    level = (upright.real + 1j * v) * turn
    time = start + np.arange(len(u)) / rate
    return pd.DataFrame(
        {"time": time, "u": level.real, "v": level.imag, "w": upright.imag, "T": temperature}
    )


def site_file(path, shares, **changes):
    """A site near to Guo's classes. One with any other name has no fit."""
    intensities = {"unstable": 0.14, "neutral": 0.11, "stable": 0.06}
    classes = {}
    for name, share in shares.items():
        classes[name] = {"share": share}
        if name in intensities:
            mann = asdict(mann_class(name))
            classes[name]["turbulence"] = {
                "intensity": intensities[name],
                "mann": {"length": 2.0 * mann["length"], "anisotropy": mann["anisotropy"]},
                "kaimal": asdict(kaimal_class(name, 90)) | {"length_u": 250.0},
            }
    path.write_text(yaml.safe_dump({"format": 1, "height": HEIGHT, "classes": classes} | changes))
    return str(path)
