"""What `cosim import` prints."""

import math
from pathlib import Path

from cosim.builtin.importing.remarks import remarks
from cosim.builtin.mechanics.statics import platform_frequencies
from cosim.cli.terminal import say, warn
from cosim.physics.turbine.model import Turbine

MOTIONS = ("surge", "sway", "heave", "roll", "pitch", "yaw")


def show_import(turbine: Turbine, folder: Path) -> None:
    rating = turbine.rating
    say(
        f"Wrote {folder}: {rating.power_kw:,.0f} kW at {rating.rotor_speed_rpm:g} rpm from "
        f"{turbine.steady.rated_wind_speed:.1f} m/s; rotor {2 * turbine.rotor.radius:.1f} m, hub "
        f"at {turbine.hub_height:.1f} m; class {turbine.turbine_class}."
    )
    if turbine.platform:
        periods = zip(MOTIONS, math.tau / platform_frequencies(turbine), strict=True)
        say(f"Periods: {', '.join(f'{name} {x:.1f} s' for name, x in periods if x > 0)}.")
    if turbine.deck.has_waves:
        say("The deck's own sea is not imported. The water is still unless a case gives 'waves'.")
    for remark in remarks(turbine):
        say(remark)
    if turbine.left_out:
        say("The twin leaves out:")
        for name in turbine.left_out:
            say(f"  - {name}")
    if turbine.unsupported:
        warn(
            f"the twin (engine: reduced) cannot represent {'; '.join(turbine.unsupported)}. "
            "This turbine runs only with 'engine: openfast'."
        )
    else:
        say(f'To compare the engines: cosim run twin --set "turbine={folder.resolve()}"')
