"""Chooses the time series that a page holds, and how finely, within a number of bytes."""

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
import pandas as pd
from numpy.typing import NDArray

from cosim.case.axes import describe
from cosim.core.arrays import Array
from cosim.core.errors import InputError
from cosim.core.files.series import read_series
from cosim.results.analysis.accuracy import read_table
from cosim.results.analysis.resultants import add_resultants
from cosim.results.analysis.stored_runs import Analysis
from cosim.results.report.components.markup import json_text
from cosim.results.report.packing import Packed, as_text, pack
from cosim.results.store import Store

MAIN = (
    *("REWS", "HWS", "WD", "RotSpeed", "BldPitch1", "TwrBsMyt", "RootMyc1", "B1RootMyr"),
    *("PtfmPitch", "GenPwr", "LidarTrust", "OpState"),
)
"""Held even where room is short, with the case's own `channels`."""
FEWEST_POINTS = 2000
"""Of a trace. Rather than thin it further, the page leaves runs out."""
AMPLE_POINTS = 4000
"""The other channels are held, in so many, if that leaves the main ones as many."""
BYTES_A_POINT = 1.7
"""A first guess."""
FIRST_SHARE = 0.05
"""Of the room, at least, for the runs that the page opens with."""
RESERVE = 0.15
"""Of an even share, held back in case later runs compress less well."""
_SHOT_BY_SHOT = re.compile(r"Lidar(Beam|LOS\d+|OK\d+)|REWSValid")
"""Channels that make no line: they jump from beam to beam, or show as the gaps of another."""


class Trace(NamedTuple):
    channel: str
    unit: str
    time: Array
    values: Array
    reference: str = ""
    """For what the channel is held against, such as the true wind: its name."""


@dataclass
class Pairing:
    """The runs of one condition and seed, which share their wind."""

    condition: dict[str, Any]
    runs: dict[str, str]
    """Their names, by variant."""
    normal: bool = False
    """Whether it is of undisturbed production in normal turbulence."""
    kept: dict[str, str] = field(default_factory=dict)
    """Those of its runs that have time series in store, once they are looked for."""

    @property
    def label(self) -> str:
        return describe(self.condition)

    @property
    def unseeded(self) -> dict[str, Any]:
        return {key: value for key, value in self.condition.items() if key != "seed"}


def pairings(analysis: Analysis) -> list[Pairing]:
    keys = sorted([*analysis.keys, "seed"], key=lambda key: key != "dlc")
    planned = {run["name"]: run for run in analysis.manifest["runs"]}
    found: dict[str, Pairing] = {}
    finished = analysis.runs[analysis.runs.status == "ok"]
    for name, variant in zip(finished.name, finished.variant, strict=True):
        condition = {key: planned[name]["condition"].get(key) for key in keys}
        pairing = Pairing(condition, {}, planned[name]["lifetime"])
        found.setdefault(repr(condition), pairing).runs[variant] = name
    return list(found.values())


def typical(candidates: Sequence[Pairing], analysis: Analysis) -> Pairing:
    """The fullest, in normal operation; well above rated wind, or else at the middle speed."""
    rated = analysis.variants[analysis.baseline].get("rated_wind_speed")
    target = 1.6 * rated if rated else np.median([x.condition["wind_speed"] for x in candidates])
    return min(
        candidates,
        key=lambda x: (-len(x.runs), not x.normal, abs(x.condition["wind_speed"] - target)),
    )


def by_priority(every: list[Pairing], first: Sequence[str]) -> list[Pairing]:
    """Those with a run in `first`; then one seed of each condition, the load cases in turn."""
    places = {name: place for place, name in enumerate(dict.fromkeys(first))}
    seen: Counter[Any] = Counter()

    def count(key: Any) -> int:
        seen[key] += 1
        return seen[key]

    def rank(each: Pairing) -> tuple[int, int, int]:
        seed = count(repr(each.unseeded))
        named = min(places.get(name, len(places)) for name in each.runs.values())
        return named, seed, count((each.condition.get("dlc"), seed))

    return sorted(every, key=rank)


def _scans(winds: pd.DataFrame) -> Iterator[Trace]:
    """A reconstruction's winds at each gate, beside those of the fixed lidar."""
    gates = list(winds.groupby("gate")) if "gate" in winds else [(0, winds)]
    for index, (_, rows) in enumerate(gates):
        rows = rows.dropna(subset="time").sort_values("time")
        for name, unit in {"HWS": "m/s", "WD": "deg", "VWS": "m/s"}.items():
            for column, reference in ((name, ""), (f"twin_{name}", "fixed lidar")):
                if column in rows and rows[column].notna().any():
                    channel = f"{name}, gate {index + 1}" if index else name
                    time, values = (rows[x].to_numpy(float) for x in ("time", column))
                    yield Trace(channel, unit, time, values, reference)


def stored_traces(store: Store, run: str) -> list[Trace]:
    series, winds = read_series(store.series(run)), read_table(store.table(run, "winds"))
    add_resultants(series)
    found = list(_scans(winds)) if "time" in winds else []
    for name, values in series.channels.items():
        if _SHOT_BY_SHOT.fullmatch(name) or (name.startswith("Ptfm") and not values.any()):
            continue
        if name in ("REWSLidar", "REWSError") and "REWSValid" in series.channels:
            values = np.where(series["REWSValid"] > 0.5, values, np.nan)
        channel, reference = "REWS" if name == "REWSLidar" else name, "true" * (name == "REWS")
        found.append(Trace(channel, series.units[name], series.time, values, reference))
    return found


def _level(wanted: NDArray[np.int_], allowed: float) -> int:
    """The most points that any trace may have, for all to stay within `allowed`."""
    ordered = np.sort(wanted)
    left = (allowed - np.cumsum(ordered) + ordered) / np.arange(len(ordered), 0, -1)
    return max(int(left.max(initial=0)), FEWEST_POINTS)


class Selection:
    """Shares the room out evenly, and holds the pairings in their order for as long as it lasts."""

    def __init__(
        self, analysis: Analysis, ordered: list[Pairing], room: int, channels: Sequence[str] = ()
    ) -> None:
        self.analysis, self.room = analysis, room
        asked = (name for variant in analysis.variants.values() for name in variant["channels"])
        self.main = {name.lower() for name in (*MAIN, *channels, *asked)}
        self.all_channels: bool | None = None
        self.held: list[tuple[Pairing, str]] = []
        """Each with its traces, as JSON."""
        self.units: dict[str, str] = {}
        self.longest_span = 0.0
        self._bytes, self._points = BYTES_A_POINT, 1
        """Taken so far."""
        for index, pairing in enumerate(ordered):
            share = (1 - RESERVE) * self.room / (len(ordered) - index)
            try:
                runs = {
                    name: stored_traces(analysis.store, run) for name, run in pairing.kept.items()
                }
            except InputError:  # a file was damaged since the analysis read it
                continue
            if self.all_channels is None:
                wanted = sum(min(len(x.time), AMPLE_POINTS) for run in runs.values() for x in run)
                self.all_channels = wanted * BYTES_A_POINT <= share
                share = max(share, FIRST_SHARE * room)
            if not self._add(pairing, runs, share):
                break

    def _add(self, pairing: Pairing, runs: dict[str, list[Trace]], share: float) -> bool:
        order = list(self.analysis.variants)
        chosen = [
            (order.index(variant), trace)
            for variant, traces in runs.items()
            for trace in traces
            if self.all_channels or trace.channel.lower() in self.main
        ]
        allowed = share * self._points / self._bytes
        main = [trace.channel.lower() in self.main for _, trace in chosen]
        lengths = np.array([len(trace.time) for _, trace in chosen])
        caps = np.where(main, lengths, np.minimum(lengths, AMPLE_POINTS))
        caps = lengths if lengths.sum() <= allowed else caps
        points = _level(caps, allowed)
        while True:
            alike: dict[tuple[str, str, Packed], list[int]] = defaultdict(list)
            for (variant, trace), cap in zip(chosen, caps.tolist(), strict=True):
                packed = pack(trace.time, trace.values, min(cap, points))
                alike[trace.channel, trace.reference, packed].append(variant)
            headings = [
                {"channel": channel, "reference": reference, "variants": variants} | each.heading()
                for (channel, reference, each), variants in alike.items()
            ]
            text = json_text({"traces": headings, "data": as_text([key[2] for key in alike])})
            if len(text) <= self.room:
                break
            if points == FEWEST_POINTS:
                return False
            points = max(int(0.8 * points), FEWEST_POINTS)
        self.room -= len(text)
        self.held.append((pairing, text))
        self.units |= {trace.channel: trace.unit for _, trace in chosen}
        self.longest_span = max([self.longest_span, *(key[2].span for key in alike)])
        self._bytes += len(text)
        self._points += int(np.minimum(caps, points).sum())
        return True
