"""Runs the examples, or those whose numbers are given, and keeps their plots for the gallery."""

import subprocess
import sys
import tempfile
from pathlib import Path

from PIL import Image

EXAMPLES = Path(__file__).resolve().parents[1] / "examples"

for script in sorted(EXAMPLES.glob("[0-9][0-9]_*.py")):
    if script.name[:2] in sys.argv[1:] or not sys.argv[1:]:
        with tempfile.TemporaryDirectory() as folder:
            subprocess.run([sys.executable, script], cwd=folder, check=True)
            with Image.open(Path(folder, "results", f"{script.stem}.png")) as plot:
                small = plot.convert("RGB").quantize(128, Image.Quantize.MAXCOVERAGE)
                small.save(EXAMPLES / "pictures" / f"{script.stem}.png", optimize=True)
