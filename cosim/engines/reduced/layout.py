"""The records that the compiled step works on.

There are 17 coordinates: four tower modes; roll and pitch of the tower's foot, which never move
and so give the moments there; the generator's azimuth; the shaft's twist; three modes a blade.
"""

import numpy as np

TOWER_MODES = 4
BASE_ROLL, BASE_PITCH, GENERATOR, TWIST = 4, 5, 6, 7
SUPPORT = 6
"""The coordinates before this one move the nacelle."""
RIGID = 8
"""The coordinates before this one move the rotor as a whole."""
BLADES = BLADE_MODES = 3
SIZE = RIGID + BLADES * BLADE_MODES

FLAP, EDGE = 0, 1
"""Components in the pitched blade's axes: toward the suction side and the trailing edge."""


def _record(scalars: str = "", flags: str = "", **arrays: tuple[int, ...]) -> np.dtype:
    return np.dtype(
        [
            *((name, "f8") for name in scalars.split()),
            *((name, "f8", shape) for name, shape in arrays.items()),
            *((name, "i8") for name in flags.split()),
        ],
        align=True,
    )


MODEL = _record(
    "gravity air_density radius hub_radius cone hub_height tower_top gear_ratio"
    " gearbox_efficiency generator_efficiency rotor_inertia inflow_time_constant"
    " root_moment_mass root_moment_inertia tower_radius_top tower_taper",
    "skewed_wake dynamic_inflow unsteady_lift tower_influence",
    shaft=(3,),
    apex=(3,),
    free=(SIZE,),
    mass=(SIZE, SIZE),
    damping=(SIZE, SIZE),
    stiffness=(SIZE, SIZE),
    weight=(SIZE,),
    top_motion=(RIGID, 3),
    apex_motion=(RIGID, 3),
    turning=(RIGID, 3),
    mode_mass=(BLADE_MODES, 2),
    mode_moment=(BLADE_MODES, 2),
    mode_products=(BLADE_MODES, 2, BLADE_MODES, 2),
    spin_stiffness=(BLADE_MODES, BLADE_MODES),
    weight_stiffness=(BLADE_MODES, BLADE_MODES),
    tip_shape=(BLADE_MODES, 2),
)

SECTION = _record(
    "radius chord length twist prebend prebend_slope",
    "polar",
    shape=(BLADE_MODES, 2),
    slope=(BLADE_MODES, 2),
)

TOWER_SECTION = _record("height drag_area", motion=(SUPPORT, 3))

FLOW = _record("attack", lagged=(2,), induced=(2,), deficit=(2,))
"""What one section of one blade remembers: its wake, and the vorticity that it has shed."""

BLADE = _record(
    "pitch_cosine pitch_sine pitch aero_out_of_plane aero_in_plane out_of_plane in_plane",
    axes=(3, 3),
    spin_acceleration=(3,),
)
NORMAL, TANGENT, SPAN = 0, 1, 2
"""The rows of a blade's axes: downwind, along its motion, and outward."""

STATE = _record(
    "time mean_induction",
    "row",
    position=(SIZE,),
    velocity=(SIZE,),
    acceleration=(SIZE,),
    force=(SIZE,),
    residual=(SIZE,),
    mass=(SIZE, SIZE),
    matrix=(SIZE, SIZE),
    top=(3,),
    rotation=(3, 3),
    top_velocity=(3,),
    angular_velocity=(3,),
    mean_inflow=(3,),
)

CHANNELS = {
    "Wind1VelX": "m/s",
    "Wind1VelY": "m/s",
    "Wind1VelZ": "m/s",
    "Azimuth": "deg",
    "RotSpeed": "rpm",
    "GenSpeed": "rpm",
    "BldPitch1": "deg",
    "BldPitch2": "deg",
    "BldPitch3": "deg",
    "GenTq": "kN-m",
    "GenPwr": "kW",
    "TwrBsMxt": "kN-m",
    "TwrBsMyt": "kN-m",
    "TTDspFA": "m",
    "TTDspSS": "m",
    "RootMyc1": "kN-m",
    "RootMyc2": "kN-m",
    "RootMyc3": "kN-m",
    "RootMxc1": "kN-m",
    "RootMxb1": "kN-m",
    "RootMyb1": "kN-m",
    "OoPDefl1": "m",
    "LSShftMxa": "kN-m",
}
