"""The short runs that have baselines: each shipped case, and each plugin of a turbine's loop."""

from setups.runs import CHAIN, COARSE

SPEEDS = [7, 12, 18]
"""Below, near and above rated wind."""
GRID = {"wind.grid": COARSE["grid"]}

SHORTER = {"duration": 20, "discard": 10, "wind.seeds": 1, "wind.speed": 18, "azimuth_deg": 0}
MISMATCHED = {
    **{"air_density_factor": 0.9, "lift_factor": 0.9, "drag_factor": 1.5},
    **{"rotor_inertia_factor": 1.1, "tower_stiffness_factor": 0.85},
    **{"pitch_offset_deg": 1, "pitch_delay": 0.15},
    **{"lidar_range_factor": 0.9, "lidar_yaw_deg": 3, "lidar_tilt_deg": 3, "lidar_delay": 1},
}
"""All at once, since each wrong turbine takes a second to derive."""
CASES = {
    "buoy": {"duration": 40, "wind.speed": 13},
    "buoy-airy": {"waves.height": [0, 4], "waves.period": [5, 8]},
    "buoy-pena": {"duration": 60},
    "design-loads": {"dlc": [1.1, 2.2, 4.1, 6.4], "wind.grid.points": 9, "keep_series": "all"},
    "dlc12": {"wind.speed": SPEEDS, "wind.seeds": 4} | GRID,
    "extremes": {},
    "floating": {},
    "floating-gust": {},
    "floating-lifetime": {"wind.speed": SPEEDS, "discard": 20} | GRID,
    "guo2023": {"wind.stability": "neutral", "wind.grid.points": 9, "wind.grid.spacing": 20},
    "lidar-faults": {"discard": 55} | GRID,  # the faults begin at 60 s
    "lifetime": {"wind.speed": SPEEDS, "discard": 20} | GRID,
    "operating-gust": {},
    "processors": {},
    "quickstart": {},
    "robustness": {"mismatch": ["none", MISMATCHED]} | GRID,
    "task52-cw": GRID,
    "task52-lifetime": GRID,
    "task52-pulsed": GRID,
    "twin": {"duration": 5, "discard": 5} | GRID,
    "wake": {"wind.grid": {"spacing": 20, "time_step": 0.5}},
}
"""What each changes, besides being shorter."""
STUDIES = {"tuning": {"tune.candidates": 3, "tune.check.seeds": 1} | GRID}
REPLAYS = {"replay-baseline": (4, 10), "replay-baseline-cw": (50, 1), "replay-wiener": (4, 10)}
"""The beams and the gates of each one's lidar."""


def _lidar(*chain, **keys):
    """A feedforward brings what the lidar makes of the wind into the turbine's figures."""
    return {"lidar": {"chain": list(chain or CHAIN), **keys}, "feedforward": "through-rated"}


def _wrapped(*wrappers, lidar=None):
    return (lidar or {}) | {"wrappers": list(wrappers)}


def _fault(name, **settings):
    return _lidar("motion", {name: {"start": 45, "end": 60, **settings}}, "motion-correction")


AFLOAT = {"turbine": "iea15mw-semi", "waves": {"height": 3, "period": 8}}
OUTBOARD = {"mounting": [8, 0, 20], "shot_interval": 0.05}
"""Beams from the usual mounting cross the blades' round roots, where the pitch does not matter."""
MONITORED = {"duration": 120}
PLUGINS = {
    "feedback-baseline": {},
    "feedback-baseline-damping": {"feedback": {"baseline": {"tower_feedback": 0.04}}},
    "feedback-baseline-shaving": {"rating": {"peak_shaving": 0.8}},
    "feedback-baseline-floating": AFLOAT | {"feedback": {"baseline": {"floating_feedback": 5}}},
    "feedback-bladed": {
        "lidar": {"chain": CHAIN},
        "feedback": {"bladed": {"library": "controller.so", "lidar_records": {"rews": 2101}}},
    },
    "feedback-predictive": {"lidar": {"chain": CHAIN}, "feedback": "predictive"},
    "feedback-predictive-blind": {"feedback": "predictive"},
    "feedback-rosco": _lidar() | {"feedback": "rosco"},
    "actuator-none": {"actuator": "none"},
    "actuator-second-order": _lidar()
    | {"actuator": {"second-order": {"frequency_hz": 0.6, "rate_limit_deg_s": 2}}},
    "feedforward-collective-pitch": _lidar() | {"feedforward": "collective-pitch"},
    "feedforward-collective-pitch-notch": _lidar() | AFLOAT | {"feedforward": "collective-pitch"},
    "feedforward-through-rated": _lidar()
    | {"feedforward": {"through-rated": {"torque_gain": 0.3, "lead": 0.3, "early": 1}}},
    "wrapper-drivetrain-damper": _wrapped("drivetrain-damper"),
    "wrapper-individual-pitch": _wrapped(
        {"individual-pitch": {"proportional": 0.2, "shear_gain": 0.7}}, lidar=_lidar()
    ),
    "wrapper-lidar-monitor-biased": _wrapped("lidar-monitor", lidar=_fault("biased", offset=5)),
    "wrapper-lidar-monitor-frozen": _wrapped("lidar-monitor", lidar=_fault("frozen", end=None))
    | MONITORED,
    "wrapper-lidar-monitor-late": _wrapped("lidar-monitor", lidar=_fault("late", delay=6, end=None))
    | MONITORED,
    "wrapper-lidar-monitor-lost": _wrapped(
        {"lidar-monitor": {"rise": 5}}, lidar=_fault("lost", end=65)
    ),
    "wrapper-platform-damper": AFLOAT | _wrapped({"platform-damper": {"torque_gain": 10}}),
    "wrapper-speed-exclusion": _wrapped(
        {"speed-exclusion": {"low_rpm": 7.5, "high_rpm": 10, "crossing_wind": 7, "hysteresis": 0.2}}
    ),
    "wrapper-speed-guard": _wrapped({"speed-guard": {"threshold": 1.01}}),
    "wrapper-supervisor": {"supervisor": {"overspeed_pct": 4}},
    "wrapper-thrust-limit": _wrapped({"thrust-limit": {"share": 0.6}}, lidar=_lidar()),
    "wrapper-thrust-limit-blind": _wrapped({"thrust-limit": {"share": 0.6}}),
    "wrapper-tower-damper": _wrapped("tower-damper"),
    "processor-gate-average": _lidar(processor="gate-average"),
    "processor-perfect-preview": _lidar(processor="perfect-preview"),
    "processor-wiener": _lidar(processor="wiener"),
    "stage-biased": _fault("biased", offset=1, factor=1.05),
    "stage-blade-blockage": _lidar("blade-blockage"),
    "stage-blade-blockage-airfoils": _lidar("blade-blockage", device={"pulsed-4beam": OUTBOARD})
    | {"events": [{"offset-blade": {"blade": 2, "pitch_deg": 15}}]},
    "stage-cnr": _lidar({"cnr": {"weather": "fog", "speed_noise": 0.3}}),
    "stage-frozen": _fault("frozen"),
    "stage-induction": _lidar("induction"),
    "stage-late": _fault("late"),
    "stage-lost": _fault("lost"),
    "stage-motion": _lidar("motion") | AFLOAT,
    "stage-outages": _lidar({"outages": {"path": "availability.dat"}}),
    "stage-outliers": _lidar("outliers"),
    "correction-induction-correction": _lidar("induction", "induction-correction"),
    "correction-motion-correction": AFLOAT
    | _lidar(
        "motion",
        "motion-correction",
        motion_sensor={"rate_hz": 10, "latency": 0.2, "noise": {"velocity": 0.03}},
    ),
    "correction-screening": _lidar({"outliers": {"cnr_db": None, "share": 0.1}}, "screening"),
}
"""By kind, name and any setting of interest. Each runs at all three speeds."""
TWINS = {
    "twin-land": {},
    "twin-monopile": AFLOAT | {"turbine": "iea15mw"},
    "twin-floating": AFLOAT,
}
"""Each has one run, of which every channel and every record of the swap array is held."""
