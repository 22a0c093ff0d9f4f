"""The names that OpenFAST lets one output channel have.

Letter case does not count. A leading `-`, `_`, `m` or `M` turns the sign, unless the name as it
stands is a channel. The file has the name as the deck spelt it, behind the number of the rotor and
of BeamDyn's blade, as in `B1-RootMyr`. See `FindValidChannelIndx` in the NWTC library, and each
module's `ValidParamAry` for the aliases.
"""

import re
from collections.abc import Collection, Iterable
from functools import lru_cache
from typing import NamedTuple

_ALIASES = """
    Azimuth LSSTipPxa LSSTipPxs LSSTipP, RotSpeed LSSTipVxa LSSTipVxs LSSTipV,
    RotAccel RotAcc LSSTipAxa LSSTipAxs LSSTipA, LSSGagP LSSGagPxa LSSGagPxs,
    LSSGagV LSSGagVxa LSSGagVxs, LSSGagA LSSGagAxa LSSGagAxs, GenSpeed HSShftV,
    GenAccel GenAcc HSShftA, RotPwr LSShftPwr,
    LSShftMxa LSShftMxs LSSGagMxa LSSGagMxs LSShftTq RotTorq,
    LSShftFxa LSShftFxs LSSGagFxa LSSGagFxs RotThrust, LSShftFya LSSGagFya, LSShftFys LSSGagFys,
    LSShftFza LSSGagFza, LSShftFzs LSSGagFzs,
    BldPitch# BlPitch# PtchPMzc# PtchPMzb#, BlAirFlC# BlFlap#,
    RootMxb# RootMEdg#, RootMyb# RootMFlp#, RootMxc# RootMIP#, RootMyc# RootMOoP#,
    RootMzc# RootMzb#, RootFzc# RootFzb#, OoPDefl# TipDxc#, IPDefl# TipDyc#, TipDzc# TipDzb#,
    TipRDxb# RollDefl#, TipRDyb# PtchDefl#, TipRDzc# TipRDzb# TwstDefl#,
    TipClrnc# TwrClrnc# Tip2Twr#,
    TeetPya TeetDefl RotTeetP, TeetVya RotTeetV, TeetAya RotTeetA, RotFurlP RotFurl,
    TailFurlP TailFurl, NacYaw NacYawP YawPzn YawPzp YawPos, NacYawV YawVzn YawVzp YawRate,
    NacYawA YawAzn YawAzp YawAccel, YawMomCom YawMom, YawBrFzn YawBrFzp, YawBrMzn YawBrMzp,
    TTDspFA YawBrTDxt, TTDspSS YawBrTDyt, TTDspAx YawBrTDzt, TTDspRoll YawBrRDxt,
    TTDspPtch YawBrRDyt, TTDspTwst YawBrRDzt, TwrTpTDxi YawBrTDxi, TwrTpTDyi YawBrTDyi,
    TwrTpTDzi YawBrTDzi, PtfmSurge PtfmTDxi, PtfmSway PtfmTDyi, PtfmHeave PtfmTDzi,
    PtfmRoll PtfmRDxi, PtfmPitch PtfmRDyi, PtfmYaw PtfmRDzi
"""
_USUAL = {
    name: names[0]
    for group in _ALIASES.lower().split(",")
    for names in (group.replace("#", blade).split() for blade in "123")
    for name in names
}
_REGULAR_ALIASES = [
    (re.compile(pattern), usual)
    for pattern, usual in {
        r"^(b\d|rt)fld": r"\1aero",  # AeroDyn
        r"^(rtaero[fm][xyz])g$": r"\1i",
        r"^(b\dn\d{3}[fm])([xyz])$": r"\1l\2",  # ElastoDyn's loads at all nodes
        r"^(b\dn\d{3}[fm])([xy])l$": r"\1l\2nt",
        r"^(b\dn\d{3}[fm])(?:zl|lznt)$": r"\1lz",
        r"^(b\dn\d{3}_[fm][xyz])b$": r"\1r",  # BeamDyn's
    }.items()
]
_SIGNED = re.compile(r"((?:r\d)?(?:b\d)?)[-_m](.+)")
_OF_A_BLADE = re.compile(
    r"(r\d)?(root|spn\d|oopdefl|ipdefl|tip[dar]|tiptd|n\d+_?[dp]?[fm][xyz]"
    r"|a?b\d(root|tip|n\d|_z\d|aero[fm]))"
)
_FAIRLEAD = re.compile(r"FAIRTEN([1-9]\d*)", re.IGNORECASE)


class Found(NamedTuple):
    name: str
    sign: int


def _usual(name: str) -> str:
    for pattern, usual in _REGULAR_ALIASES:
        name = pattern.sub(usual, name)
    return _USUAL.get(name, name)


@lru_cache(maxsize=65_536)
def _readings(name: str) -> dict[str, int]:
    """The usual names, in lower case, that it may stand for, each with its sign."""
    readings = {_usual(name.lower()): 1}
    if signed := _SIGNED.fullmatch(name.lower()):
        readings[_usual(signed[1] + signed[2])] = -1
    return readings


def find(wanted: str, among: Iterable[str]) -> Found | None:
    """The name under which they have that channel, and the sign that turns theirs into it."""
    if isinstance(among, Collection) and wanted in among:
        return Found(wanted, 1)
    own = _readings(wanted)
    matches = [
        (name != wanted, name.lower() != wanted.lower(), sign != own[usual], place, name)
        for place, name in enumerate(among)
        for usual, sign in _readings(name).items()
        if usual in own
    ]
    if not matches:
        return None
    *_, turned, _, name = min(matches)
    return Found(name, -1 if turned else 1)


def usual_names(name: str) -> list[str]:
    """Of the channels that it may stand for, in lower case."""
    return list(_readings(name))


@lru_cache(maxsize=4096)
def is_of_a_blade(name: str) -> bool:
    """For its loads and deflections."""
    return any(map(_OF_A_BLADE.match, _readings(name)))


def is_kind(name: str, *starts: str) -> bool:
    """Whether the channel's usual name begins with one of those."""
    return any(usual.startswith(x.lower()) for usual in _readings(name) for x in starts)


def fairlead_channel(line: int) -> str:
    """MoorDyn's name for the tension at the top of a mooring line, which is counted from 1."""
    return f"FAIRTEN{line}"


def fairlead_of(channel: str) -> int | None:
    """The line whose tension it is, if it is one."""
    return int(found[1]) if (found := _FAIRLEAD.fullmatch(channel)) else None


def fairleads_among(channels: Iterable[str]) -> list[str]:
    return list(map(fairlead_channel, sorted({*filter(None, map(fairlead_of, channels))})))
