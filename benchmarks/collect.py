"""`cosim collect` beside pCrunch, on that tool's own outputs and by its rules.

`python collect.py DIR` takes the folder `pCrunch/test/data` of its source.
"""

import json
import sys
import warnings
from pathlib import Path

from measuring import PEER_PYTHON, measured, scratch

import numpy as np
import pandas as pd

import cosim
from cosim.core.channel_names import find
from cosim.results.analysis.climate import Climate

PCRUNCH = """
import json, re, sys
import numpy as np, pCrunch
from pCrunch import FatigueParams
outputs = [pCrunch.read(path) for path in sys.argv[1:]]
is_load = re.compile("kN(.?m)?[) ]*").fullmatch
loads = [[name for name, unit in zip(x.channels, x.units) if is_load(unit)] for x in outputs]
rows = []
for path, output, names in zip(sys.argv[1:], outputs, loads):
    for name in names:
        values, slope = output[name], 10 if name.startswith(("Root", "Spn")) else 4
        if np.ptp(values) > 1e-3 * np.abs(values).max():
            ultimate = 1.5 * float(np.abs(values).max())
            rules = FatigueParams(slope=slope, ultimate_stress=ultimate, Sc=ultimate / 5, Nc=2e6)
            dels = [rules.compute_del(values, output.elapsed_time, goodman=x) for x in (0, 1)]
            rows.append(dict(
                file=path, channel=name, slope=slope, ultimate=ultimate, plain=dels[0],
                goodman=dels[1], max=float(values.max()), min=float(values.min()),
                damage=rules.compute_damage(values) / output.elapsed_time,
            ))
print(json.dumps(rows))
"""
LIFE = {"Test1.outb": 8, "Test2.outb": 12, "Test3.outb": 18}


def collected(folder, rows, **statistics):
    table = pd.DataFrame(rows, columns=["file", "dlc", "wind_speed"]).assign(variant="a", seed=1)
    table.to_csv(folder / "table.csv", index=False)
    overrides = {"statistics": statistics | {"counting": "pcrunch"}}
    return cosim.collect(folder / "table.csv", folder / "out", overrides=overrides)


def differences(path, peer):
    """In per cent. An extreme's is of the channel's largest size."""
    with scratch() as folder:
        results = collected(folder, [(path, 1.4, 12)])
        stored = next(folder.glob("out/runs/*"))
        names = [find(x, results.series(stored.stem)).name for x in peer.channel]
        rules = {"counting": "pcrunch", "wohler": dict(zip(names, peer.slope, strict=True))}
        rules["ultimate_loads"] = dict(zip(names, peer.ultimate, strict=True))
        corrected = cosim.report(results.folder, statistics=rules).runs.iloc[0]
    run = results.runs.iloc[0]
    for name, x in zip(names, peer.itertuples(), strict=True):
        extreme = max(abs(run[f"max_{name}"] - x.max), abs(run[f"min_{name}"] - x.min))
        yield {
            "extremes": 100 * extreme / max(x.max, -x.min),
            "DEL": 100 * abs(run[f"del_{name}"] / x.plain - 1),
            "Goodman": 100 * abs(corrected[f"del_{name}"] / x.goodman - 1),
        }


def damage(data, peer):
    """Over 20 years, with each file standing for one wind speed."""
    shares = dict(zip(LIFE, Climate(10, 2).producing(list(LIFE.values())), strict=True))
    own = peer[peer.channel.isin(["TwrBsMyt", "RootMyc1", "YawBrMzp"])]
    own = own.assign(share=[shares.get(Path(x).name, 0) for x in own.file]).query("share > 0")
    curves, expected = {}, {}
    for name, rows in own.groupby("channel"):
        slope, strength = rows.slope.iloc[0], rows.ultimate.max() / 5
        curves[name] = {"range": strength, "slope": slope}
        rates = rows.damage * (rows.ultimate / 5 / strength) ** slope
        expected[name] = 20 * 8766 * 3600 * float(rates @ rows.share)
    with scratch() as folder:
        rows = [(data / name, 1.2, speed) for name, speed in LIFE.items()]
        found = collected(folder, rows, sn_curves=curves).fatigue.set_index("channel").damage
    return max(100 * abs(found[name] / value - 1) for name, value in expected.items())


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    data = Path(sys.argv[1]).resolve()
    paths = [*LIFE, "AOC_WSt.out", "DLC2.3_1.out", "DLC1p1/DLC1.1_0_NREL5MW_OC3_spar_0.outb"]
    printed = measured(PEER_PYTHON, "-c", PCRUNCH, *(data / x for x in paths)).output
    peer = pd.DataFrame(json.loads(printed.splitlines()[-1]))
    for path, rows in peer.groupby("file", sort=False):
        found = pd.DataFrame(differences(path, rows))
        words = (f"{x} {found[x].max():.3f} % ({np.sum(found[x] > 0.5)} over 0.5)" for x in found)
        print(f"{Path(path).name}, {len(found)} loads, at most: {', '.join(words)}")
    print(f"Lifetime damage differs by at most {damage(data, peer):.3f} %")
