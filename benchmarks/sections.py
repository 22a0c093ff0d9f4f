"""The twin's loads at every section beside OpenFAST's, in production, stops, gusts and storms.

    python benchmarks/sections.py DIR [STUDY ...] [--turbine NAME] [--model basic] [--each]

Both engines get the same wind and `baseline`. OpenFAST's runs are kept in DIR, and made only where
they are absent; all of them take about 15 minutes of one core. Figures are the twin less OpenFAST
in per cent. A peak is the largest size in a run. The twin's refusals are lifted, to show why.
"""

import argparse
from pathlib import Path
from unittest import mock

import measuring  # noqa: F401  # finds `setups`
import numpy as np
import pandas as pd

import cosim
from cosim.builtin.engines.reduced import engine
from cosim.case.plan import make_plan
from cosim.case.source import Source, merge
from cosim.core.files.series import read_series
from cosim.loop.simulate import make_wind, simulate
from cosim.physics.turbine.load_sections import sections_in
from setups.loads import peaks_and_dels

PEAKS = ["TwrBsM", "RootM", "LSSTipM", "LSShftMxa", "RotSpeed"]
CRITICAL = [9.4, 13.4, 25]
GUST = {"discard": 25, "wind": {"model": "gust", "gust": "operating", "start": 2}}
FAULT = {"duration": 20, "discard": 20, "wind": {"speed": [12, 24]}}
STORM = {"duration": 100, "discard": 50, "events": ["idle"]}
FIFTY_YEARS = {"turbulence_model": "storm-50", "yaw_error_deg": [-8, 8]}
BRAKED = {"duration": 50, "events": ["idle", {"brake": {"torque": 1e5}}]}
"""Both rotors then stand at the same azimuth."""
AT_SEA = {"duration": 60, "discard": 30, "wind": {"speed": 14}}
GAUGES = {"deck_changes": {"EDFile": {"NTwGages": 2}}}
STEPS = {"half-step": 0.0125}
"""s on OpenFAST, which at 0.025 s damps the tower's second side-side mode too little."""


def gust(duration, event=None, **wind):
    return merge(GUST, {"duration": duration, "events": [event] if event else [], "wind": wind})


PRODUCTION = {
    "production": GAUGES | {"wind": {"speed": [8, 12, 20]}},
    "half-step": GAUGES | {"wind": {"speed": 12}},
    "monopile": AT_SEA | {"turbine": "iea15mw", "waves": {"height": 3, "period": 8}},
    "floater": AT_SEA | {"turbine": "iea15mw-semi", "waves": {"height": 4, "period": 9}},
}
EVENTS = {
    "1.4": gust(15, gust="coherent", speed=11.4, sign=[1, -1]),
    "1.5": gust(15, gust="vertical-shear", speed=[12, 24]),
    "2.1": FAULT | {"events": [{"pitch-runaway": {"time": 5}}]},
    "2.2": FAULT
    | {
        "events": [
            [{"stuck-blade": {"time": 5, "stop": "emergency"}}],
            [{"runaway-blade": {"time": 5}}],
            [{"emergency-stop": {"time": 5}}, {"brake": {"time": 7}}],
        ]
    },
    "2.3": gust(18, {"grid-loss": {"phase": [0.25, 0.375, 0.5]}}, speed=CRITICAL),
    "4.2": gust(25, {"normal-stop": {"phase": [0, 0.5]}}, speed=CRITICAL),
    "5.1": FAULT | {"wind": {"speed": CRITICAL}, "events": [{"emergency-stop": {"time": 5}}]},
    "6.1": STORM | {"wind": FIFTY_YEARS | {"seeds": 2}},
    "braked": BRAKED | {"wind": FIFTY_YEARS},
    "deep-stall": BRAKED | {"wind": FIFTY_YEARS | {"yaw_error_deg": [-20, -30]}},
    "7.1": STORM
    | {
        "events": ["idle", {"stuck-blade": {"pitch_deg": "fine"}}],
        "wind": {"turbulence_model": "storm-1", "yaw_error_deg": 8},
    },
}


def pairs(study, folder, turbine, model):
    """Each run's name, with the twin's series and OpenFAST's."""
    keys = {"turbine": turbine, "channels": [*PEAKS[:3], "sections"]} | (PRODUCTION | EVENTS)[study]
    if not (folder / "runs.csv").is_file():
        cosim.run(keys | {"engine": {"openfast": {"time_step": STEPS.get(study)}}}, folder, jobs=1)
    if model == "basic":
        keys |= {"engine": {"reduced": {"model": model}}, "channels": PEAKS[:3]}
    with mock.patch.object(engine, "check_duty"):
        for run in make_plan(Source(keys)).runs:
            twin = simulate(run.spec, make_wind(run.spec), folder).series
            yield run.name, twin, read_series(folder / "runs" / f"{run.name}.outb")


def show_production(study, runs):
    """The worst of a section's channels, on any blade."""
    tables = {name: [peaks_and_dels(x, twin) for x in (twin, full)] for name, twin, full in runs}
    change = pd.concat({name: 100 * (a / b - 1) for name, (a, b) in tables.items()}, axis=1)
    rows = {}
    for section in sections_in(list(change.index)):
        own = change.loc[[name for name in section.channels if name in change.index]]
        rows[section.name] = pd.concat([rows.get(section.name), own])
    worst = {name: x.apply(lambda column: max(column, key=abs)) for name, x in rows.items()}
    print(f"\n{study}: the channel of each section that differs most")
    print(pd.DataFrame(worst).T.round(1).to_string(), flush=True)
    print(f"channels beyond 7 %, of {len(change)}")
    print(change[change.abs().max(axis=1) > 7].round(1).to_string())


def peaks(series):
    return {name: np.abs(series[name]).max() for name in PEAKS} | {"TipGap": series["TipGap"].min()}


def compared(runs):
    """In the run that drives each load on OpenFAST, and in each run. TipGap is in m."""
    names, *both = zip(*runs, strict=True)
    ours, theirs = (pd.DataFrame(map(peaks, series), names) for series in both)
    change = (100 * (ours / theirs - 1)).assign(TipGap=ours.TipGap - theirs.TipGap)
    driving = theirs.assign(TipGap=-theirs.TipGap).idxmax()
    return pd.Series({x: change.at[run, x] for x, run in driving.items()}), change, theirs


if __name__ == "__main__":
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("folder", type=Path)
    parser.add_argument("studies", nargs="*", default=[*PRODUCTION, *EVENTS])
    parser.add_argument("--turbine", default="nrel5mw")
    parser.add_argument("--model", choices=("basic", "full"), default="full")
    parser.add_argument("--each", action="store_true", help="show each run of the events")
    given = parser.parse_args()
    driving, largest = {}, {}
    for study in given.studies:
        runs = pairs(study, given.folder.resolve() / study, given.turbine, given.model)
        if study in PRODUCTION:
            show_production(study, runs)
            continue
        driving[study], change, theirs = compared(runs)
        largest[study] = change.apply(lambda column: max(column, key=abs))
        if given.each:
            print(f"\n{study}, and then OpenFAST's peaks")
            print(pd.concat([change, theirs], axis=1).round(1).to_string(), flush=True)
    for title, table in {"In the driving run": driving, "At most, in any run": largest}.items():
        if table:
            print(f"\n{title}\n{pd.DataFrame(table).T.round(1).to_string()}")
