"""ElastoDyn's degrees of freedom, and which of them a channel needs to be right."""

import re
from collections.abc import Collection, Iterable

from cosim.core.channel_names import usual_names
from cosim.physics.turbine.definition import TurbineNumbers

BLADE = "FlapDOF1", "FlapDOF2", "EdgeDOF"
FORE_AFT, SIDE_SIDE = ("TwFADOF1", "TwFADOF2"), ("TwSSDOF1", "TwSSDOF2")
PLATFORM = "PtfmSgDOF", "PtfmSwDOF", "PtfmHvDOF", "PtfmRDOF", "PtfmPDOF", "PtfmYDOF"
PARTS = BLADE, (*FORE_AFT, *SIDE_SIDE), ("DrTrDOF", "GenDOF"), ("YawDOF",), PLATFORM
MEANINGS = dict(
    zip(
        (label for part in PARTS for label in part),
        (
            *(f"the blades' {x} mode" for x in ("first flap", "second flap", "edge")),
            *(
                f"the tower's {order} {plane} mode"
                for plane in ("fore-aft", "side-side")
                for order in ("first", "second")
            ),
            *("the shaft's torsion", "the generator's rotation", "the yaw bearing's flexibility"),
            *(f"the platform's {x}" for x in ("surge", "sway", "heave", "roll", "pitch", "yaw")),
        ),
        strict=True,
    )
)

_SURGE, _SWAY, _HEAVE, _ROLL, _PITCH, _YAW = PLATFORM
_TOWER = r"(twrbs|yawbr|twht\d)"
_NEEDS = {
    r"root|spn\d|oopdefl|ipdefl|tip(gap|clrnc|d|a|rd)|b\dn\d{3}": BLADE,
    r"lsshftmxa|hsshft(tq|pwr)|rotpwr": ("DrTrDOF", "GenDOF", "EdgeDOF"),
    r"lss(tip|gag)m|lsshftf": BLADE,
    r"lsshftfxa": FORE_AFT,
    r"lsshftf(ya|za|ys)": SIDE_SIDE,
    r"(rot|gen)(speed|accel)|genpwr|gentq": ("GenDOF",),
    rf"{_TOWER}(fl?x|ml?y|m$)": (*FORE_AFT, "FlapDOF1", _SURGE, _PITCH),
    rf"{_TOWER}(fl?y|ml?x|m$)": (*SIDE_SIDE, _SWAY, _ROLL),
    rf"{_TOWER}fl?z": (_HEAVE,),
    rf"{_TOWER}ml?z": ("YawDOF", "FlapDOF1", _YAW),
    r"ttdsp(fa|ptch)|(twrtp|twht\d|ncimu|yawbr)(t[dva]l?x|r[dva]l?y)": FORE_AFT,
    r"ttdsp(ss|roll)|(twrtp|twht\d|ncimu|yawbr)(t[dva]l?y|r[dva]l?x)": SIDE_SIDE,
    r"nacyaw": ("YawDOF",),
    **{
        rf"ptfm({name}|{kind}[dva]{axis})": (label,)
        for label, name, kind, axis in zip(
            PLATFORM, ("surge", "sway", "heave", "roll", "pitch", "yaw"), "tttrrr", "xyz" * 2,
            strict=True,
        )
    },
}  # fmt: skip
"""By how a channel's usual name begins."""


def held_in(turbine: TurbineNumbers) -> list[str]:
    """Those that the twin holds still. The platform's count only for a turbine in the sea."""
    modes = *turbine.rotor.modes, *turbine.tower.modes
    free = [*(mode.free for mode in modes), turbine.drivetrain.twists, True, False]
    body = turbine.substructure
    free += body.free if body else [not turbine.deck.has_waves] * len(PLATFORM)
    return [label for label, is_free in zip(MEANINGS, free, strict=True) if not is_free]


def missing_for(channel: str, off: Collection[str]) -> list[str]:
    """Those of the degrees of freedom that are `off` which the channel needs."""
    needed = {
        label
        for name in (usual_names(channel) if off else ())
        for start, labels in _NEEDS.items()
        if re.match(start, name)
        for label in labels
    }
    return [label for label in off if label in needed]


def described(labels: Iterable[str]) -> str:
    return ", ".join(f"{MEANINGS[label]} ({label})" for label in labels)
