"""The records that the compiled step works on.

There are 21 coordinates: four tower modes; six of the substructure; the generator's azimuth; the
shaft's twist; three modes a blade. Those that a turbine lacks are held, and give the loads there.
"""

import numpy as np

TOWER_MODES = 4
SURGE, SWAY, HEAVE, ROLL, PITCH, YAW, GENERATOR, TWIST = range(4, 12)
SUPPORT = 10
"""The coordinates before this one move the nacelle."""
RIGID = 12
"""The coordinates before this one move the rotor as a whole."""
BLADES = BLADE_MODES = 3
SIZE = RIGID + BLADES * BLADE_MODES

FLAP, EDGE = 0, 1
"""Components in the pitched blade's axes: toward the suction side and the trailing edge."""


def _record(
    scalars: str = "", flags: str = "", lists: str = "", **arrays: tuple[int, ...]
) -> np.dtype:
    return np.dtype(
        [
            *((name, "f8") for name in scalars.split()),
            *((name, "f8", shape) for name, shape in arrays.items()),
            *((name, "i8") for name in flags.split()),
            *((name, "i8", (RIGID,)) for name in lists.split()),
        ],
        align=True,
    )


MODEL = _record(
    "gravity air_density radius hub_radius hub_height tower_top gear_ratio"
    " gearbox_efficiency generator_efficiency rotor_inertia inflow_time_constant"
    " blade_moment blade_inertia hub_moment"
    " root_moment_mass root_moment_inertia tower_radius_top tower_taper"
    " speed_of_sound foot_height time_step cone_cosine cone_sine",
    "skewed_wake dynamic_inflow tower_influence offshore moving_count",
    "moving",
    shaft=(3,),
    apex=(3,),
    free=(SIZE,),
    mass=(SIZE, SIZE),
    damping=(SIZE, SIZE),
    stiffness=(SIZE, SIZE),
    weight=(SIZE,),
    by_position=(SIZE,),
    own_load=(6,),
    quadratic_damping=(6, 6),
    carried_mass=(RIGID, RIGID),
    carried_stiffness=(RIGID, RIGID),
    matrix=(RIGID, RIGID),
    blade_inverse=(BLADE_MODES, BLADE_MODES),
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
"""`own_` is of the substructure, `carried_` of all above it, and the other matrices of both."""

TOWER_SECTION = _record("height drag_area", motion=(SUPPORT, 3))

LINE = _record(
    "length weight stiffness friction horizontal vertical",
    "meets_seabed",
    fairlead=(3,),
    anchor=(3,),
)
"""A mooring line, with its latest pull."""

STRIP = _record("across along", place=(3,), axis=(3,))
"""A piece of a floater's member, with its drag in N at 1 m/s."""

BLADE = _record(
    "pitch_cosine pitch_sine pitch aero_out_of_plane aero_in_plane out_of_plane in_plane"
    " aero_at_apex aero_driving"
    " offset offset_cosine offset_sine airfoil_pitch airfoil_cosine airfoil_sine",
    axes=(3, 3),
    spin_acceleration=(3,),
)
"""Its airfoils stand at the pitch and the `offset` of an imbalance."""
NORMAL, TANGENT, SPAN = 0, 1, 2
"""The rows of a blade's axes: downwind, along its motion, and outward."""

STATE = _record(
    "time mean_induction brake wind_slice",
    "row",
    position=(SIZE,),
    velocity=(SIZE,),
    acceleration=(SIZE,),
    force=(SIZE,),
    residual=(SIZE,),
    afloat=(6,),
    coupling=(RIGID, SIZE - RIGID),
    carried=(RIGID, SIZE - RIGID),
    matrix=(RIGID, RIGID),
    rigid=(RIGID,),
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
    **dict.fromkeys(("RootMxb2", "RootMyb2", "RootMxb3", "RootMyb3"), "kN-m"),
    **dict.fromkeys(("LSSTipMys", "LSSTipMzs"), "kN-m"),
    **dict.fromkeys(("TipClrnc1", "TipClrnc2", "TipClrnc3", "OoPDefl2", "OoPDefl3"), "m"),
}
OFFSHORE_CHANNELS = {
    **dict.fromkeys(("PtfmSurge", "PtfmSway", "PtfmHeave"), "m"),
    **dict.fromkeys(("PtfmRoll", "PtfmPitch", "PtfmYaw"), "deg"),
}
FAIRLEADS = len(CHANNELS) + len(OFFSHORE_CHANNELS)
"""The column of the first mooring line's tension."""
