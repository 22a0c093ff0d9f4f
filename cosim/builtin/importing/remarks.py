"""What a deck holds that changes a controller's results, and that a user may not expect."""

import numpy as np

from cosim.builtin.importing.turbine import open_modules
from cosim.core.errors import InputError
from cosim.core.files.deck import DeckFile
from cosim.physics.turbine.model import Turbine
from cosim.physics.turbine.steady import RigidRotor


def rosco_peak_shaving(turbine: Turbine) -> float | None:
    """The share of the peak thrust that the minimum pitch of the deck's ROSCO input leaves."""
    try:
        rosco = DeckFile(open_modules(DeckFile(turbine.deck.path))[2].file("DLL_InFile"))
        mode, *table = map(rosco.numbers, ("PS_Mode", "PS_WindSpeeds", "PS_BldPitchMin"))
    except InputError:
        return None
    if not mode[0] or len(table[0]) != len(table[1]):
        return None
    unshaved = turbine.changed(rating=turbine.rating.model_copy(update={"peak_shaving": 1.0}))
    steady, rotor = unshaved.steady, RigidRotor(turbine, turbine.induction)
    pitch = np.maximum(steady.pitch, np.interp(steady.wind_speed, table[0], table[1]))
    thrust = rotor.loads(steady.wind_speed, steady.rotor_speed, pitch)[1]
    return float(thrust.max() / steady.thrust.max())


def remarks(turbine: Turbine) -> list[str]:
    found, drivetrain, own = [], turbine.drivetrain, turbine.rating.peak_shaving
    share = (
        None if "peak_shaving" in turbine.deck.overridden_rating else rosco_peak_shaving(turbine)
    )
    if share and abs(share - own) > 0.03:
        found.append(
            f"The deck's ROSCO shaves the peak thrust to {share:.0%}, and the built-in controllers "
            f"keep {own:.0%}. To match it, set rating.peak_shaving={max(share, 0.5):.2f}."
        )
    generator = drivetrain.generator_inertia * drivetrain.gear_ratio**2
    if (ratio := generator / (turbine.inertia - generator)) > 1:
        found.append(
            f"The generator has {ratio:.1f} times the rotor's inertia, which steadies the speed "
            "and raises the gains of 'baseline'. Check that GenIner is about the high-speed shaft."
        )
    return found
