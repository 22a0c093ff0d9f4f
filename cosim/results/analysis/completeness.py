"""Which load cases have all the runs that the design basis requires, and what the others lack."""

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
import pandas as pd

from cosim.case.design_rules import BASES
from cosim.case.load_cases import Envelope, load_cases
from cosim.case.statistics import Statistics
from cosim.results.analysis.metrics import DURATION, START
from cosim.results.analysis.required_runs import AFTER_ONSET, RequiredRuns, by_count
from cosim.results.folder import COLLECTED

_ASPECTS = "speeds", "seeds", "yaw_errors", "azimuths", "signs", "events", "instants", "duration_s"
COLUMNS = (
    *("variant", "dlc", "complete", "runs_required", "runs_done", "owed_on_openfast"),
    *(f"{name}_{side}" for name in _ASPECTS for side in ("required", "run")),
    "owed",
)
HALF_A_BIN = 1.0
"""m/s. In fatigue a speed stands for its bin, which may reach an end of the range for it."""
_ANY_TURBINE = Envelope(3.0, 11.0, 25.0, 50.0, 8.0)
_OF_LATER_RELEASES = "2.2y", "cut-out", "8.1"


def situation(condition: Mapping[str, Any], record: Mapping[str, Any]) -> dict[str, Any]:
    """What a finished run covers. Its condition has only those keys that the case sweeps."""
    derived = record.get("derived", {})
    wind: dict[str, Any] = next(iter((record.get("wind") or {}).values()), {})
    known = wind | {key: value for key, value in condition.items() if value is not None}
    yaw_error = derived.get("initial", {}).get("yaw_error_deg", known.get("yaw_error_deg", 0.0))
    return {
        "yaw_error_deg": yaw_error,
        "azimuth_deg": known.get("azimuth_deg", 0.0),
        "gust": known.get("gust"),
        "sign": known.get("sign", 1),
        "event": known.get("event", ""),
        "turbulent": not derived or "realised_sigma_1" in derived.get("wind", {}),
        "onset": derived.get("wind", {}).get("onset_s", math.nan),
    }


def _in_water(variant: Mapping[str, Any]) -> bool:
    return bool(variant.get("floats") or (variant.get("waves") or {}).get("model") != "still")


class Completeness:
    """`runs` are all that were planned, with the `situation` of those that finished."""

    def __init__(self, runs: pd.DataFrame, manifest: Mapping[str, Any], statistics: Statistics):
        self.statistics, self.basis = statistics, BASES[statistics.design_basis]
        self.variants: dict[str, Any] = manifest["variants"]
        self.collected = bool(manifest.get(COLLECTED))
        self.marks_tables = "design_basis" in manifest["statistics"]
        """False for results that were stored without a design basis, whose tables stay."""
        runs = runs[runs.dlc.notna()] if "dlc" in runs else runs[:0].assign(dlc="")
        self.ran = set(runs.dlc)
        self.is_design = any(statistics.design_rule({"dlc": dlc}) for dlc in self.ran)
        self.found: dict[tuple[str, str], RequiredRuns] = {}
        """By variant and load case."""
        self.planned = set(zip(runs.variant, runs.dlc, strict=True))
        for name in dict.fromkeys(runs.variant):
            self._add(name, runs[runs.variant == name])
        rows = [{"variant": name, "dlc": dlc} | x.row() for (name, dlc), x in self.found.items()]
        self.table = pd.DataFrame(rows, columns=COLUMNS)

    def _required(self, variant: Mapping[str, Any]) -> list[str]:
        both = *self.basis.ultimate, *self.basis.fatigue
        return [dlc for dlc in both if dlc != "1.6" or _in_water(variant)]

    def _add(self, name: str, planned: pd.DataFrame) -> None:
        variant, done = self.variants[name], planned[planned.status == "ok"]
        rating, turbine, ran = variant["rating"], _ANY_TURBINE, set(planned.dlc)
        if rating:
            turbine = Envelope.of(rating, variant["rated_wind_speed"], variant["turbine_class"])
        wanted = ran | set(self._required(variant) if self.is_design and rating else ())
        for dlc, usual in load_cases(turbine, self.statistics.design_basis).items():
            if dlc not in wanted or dlc == "eog":
                continue
            own = done[done.dlc == ("1.1" if dlc == "1.2" and dlc not in ran else dlc)]
            ends = HALF_A_BIN * (dlc not in self.basis.ultimate and "seeds" in usual.wind)
            required = usual
            if self.collected and len(own):
                required, own = by_count(usual), own.assign(seed=own.index, **situation({}, {}))
                own = own.drop(columns=[x for x in own if x.startswith("event_")])
            if not rating:  # so there is no telling which speeds it needs
                speeds = sorted(set(planned.wind_speed[planned.dlc == dlc]))
                required = replace(required, wind=required.wind | {"speed": speeds})
            self.found[name, dlc] = RequiredRuns(required, turbine.reference, own, ends)

    def not_run(self, ran: set[str]) -> str:
        """The load cases for ultimate loads that no variant has."""
        required = self._required(next(iter(self.variants.values())))
        missing = ", ".join(
            dlc
            for dlc in self.basis.ultimate
            if dlc in required and dlc not in ran
            if self.marks_tables or dlc not in _OF_LATER_RELEASES
        )
        return missing and f"DLC {missing}"

    def shortfalls(self, *, of_duration: bool = False) -> dict[tuple[str, str], str]:
        """By variant and load case, of those that ran: what they lack, or only their shortness."""
        found = {}
        for row in self.table.itertuples():
            key = row.variant, row.dlc
            counted = f"it has {row.runs_done} of the {row.runs_required} runs that it requires"
            text = self.found[key].shortness or counted * (not (row.complete or of_duration))
            if text and key in self.planned and (of_duration or not row.complete):
                found[key] = text
        return found

    def gaps(self) -> dict[str, list[str]]:
        """By variant: why its design values may be too mild."""
        found: dict[str, list[str]] = {}
        for (name, dlc), text in self.shortfalls().items():
            if self.statistics.design_rule({"dlc": dlc}):
                found.setdefault(name, []).append(f"in DLC {dlc}, {text}")
        return found

    def warnings(self) -> list[str]:
        alike: dict[str, list[str]] = {}
        for name, texts in self.gaps().items():
            alike.setdefault("; ".join(texts), []).append(name)
        return [
            f"The design values of {', '.join(names)} lack required runs, and may be too mild: "
            f"{text}. completeness.csv lists what is owed."
            for text, names in alike.items()
        ]

    def marked(self, table: pd.DataFrame, *, of_duration: bool = False) -> pd.DataFrame:
        """Its rows each rest on one load case of a variant, or on several as `1.2+6.4`."""
        if not (self.marks_tables and self.is_design and len(table) and "dlc" in table):
            return table
        lacking = self.shortfalls(of_duration=of_duration)
        return _with_left_out(
            table,
            [
                [lacking[name, x] for x in str(dlc).split("+") if (name, x) in lacking]
                for name, dlc in zip(table.variant, table.dlc, strict=True)
            ],
        )

    def marked_overall(self, table: pd.DataFrame) -> pd.DataFrame:
        """Its rows rest on all load cases of a variant, and of any that it is `against`."""
        if not (self.marks_tables and len(table)):
            return table
        gaps, others = self.gaps(), table.get("against", [None] * len(table))
        pairs = zip(table.variant, others, strict=True)
        return _with_left_out(table, [gaps.get(x, []) + gaps.get(y, []) for x, y in pairs])


def _with_left_out(table: pd.DataFrame, added: list[list[str]]) -> pd.DataFrame:
    table = table.assign(complete=table.complete & np.array([not texts for texts in added]))
    if "left_out" not in table:
        return table
    both = ([own, *texts] for own, texts in zip(table.left_out, added, strict=True))
    return table.assign(left_out=["; ".join(filter(None, dict.fromkeys(x))) for x in both])


def with_situations(runs: pd.DataFrame, situations: Mapping[str, Any]) -> pd.DataFrame:
    """`situations` has the `situation` of each finished run, by its name."""
    blank = situation({}, {})
    own = pd.DataFrame([situations.get(name, blank) for name in runs.name], runs.index)
    times = runs.reindex(columns=[DURATION, START, "event_time"]).astype(float)
    onset = pd.concat([own.onset - times[START], times.event_time], axis=1).max(axis=1)
    return runs.assign(**own, **{DURATION: times[DURATION], AFTER_ONSET: times[DURATION] - onset})
