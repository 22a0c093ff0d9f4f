"""The Kaimal fields of the fatigue campaign, beside the release's: six seeds of one speed."""

import json

from measuring import PYTHONS, measured, scratch

import numpy as np

FIELDS = """
import json, time
from cosim.case.plan import make_plan
from cosim.case.source import Source
from cosim.loop.simulate import make_wind
runs = make_plan(Source("dlc12", {"wind.speed": [12, 18]})).runs
specs = list({run.wind_key: run.spec for run in runs}.values())
samples = make_wind(specs[0]).planes.values[:, ::100].ravel()[::97].tolist()
started = time.process_time()
for spec in specs[6:]:
    make_wind(spec)
print(json.dumps([(time.process_time() - started) / 6, samples]))
"""

seconds, samples = {name: [] for name in PYTHONS}, {}
with scratch() as folder:
    for _ in range(2):
        for version, python in PYTHONS.items():
            each, samples[version] = json.loads(measured(python, "-c", FIELDS, cwd=folder).output)
            seconds[version].append(each)
for version in PYTHONS:
    print(f"{version}: {min(seconds[version]):.2f} s of CPU a field")
print(f"The fields differ by at most {np.ptp(list(samples.values()), axis=0).max():.1e} m/s.")
