"""A MAP++ file, and a mooring line that is integrated piece by piece."""

import numpy as np
from scipy.optimize import fsolve

MAP = """--- LINE DICTIONARY ---
LineType Diam MassDenInAir EA CB CIntDamp Ca Cdn Cdt
(-) (m) (kg/m) (N) (-) (Pa-s) (-) (-) (-)
chain 0.09 77.7066 384.243E6 0 0 0 0 0
--- NODE PROPERTIES ---
Node Type X Y Z M B FX FY FZ
(-) (-) (m) (m) (m) (kg) (m^3) (N) (N) (N)
1 fix 853.87 0 depth 0 0 # # #
2 vessel 5.2 0 -70 0 0 # # #
--- LINE PROPERTIES ---
Line LineType UnstrLen NodeAnch NodeFair Flags
(-) (-) (m) (-) (-) (-)
1 chain 902.2 1 2
--- SOLVER OPTIONS ---
Option
(-)
repeat 240 120
"""
"""The OC3 spar's lines, on a smooth seabed."""


def catenary(line, reach, rise, friction=0.0):
    """The horizontal and vertical pull at the top of a line that spans those distances."""
    below = (np.arange(20_000) + 0.5) / 20_000 * line.length

    def miss(pull):
        lift = pull[1] - line.weight * below
        vertical = np.maximum(lift, 0)
        horizontal = np.maximum(pull[0] + friction * np.minimum(lift, 0), 1e-9)
        stretch = line.length * (1 / np.hypot(horizontal, vertical) + 1 / line.stiffness)
        return np.mean(horizontal * stretch) - reach, np.mean(vertical * stretch) - rise

    return fsolve(miss, np.full(2, line.weight * line.length / 2))
