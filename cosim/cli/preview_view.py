"""The predicted preview, on screen."""

from pathlib import Path
from typing import Any

from cosim.cli.terminal import say, show_table, warn
from cosim.core.files.json_file import dumps
from cosim.workflows.preview.preview import label

COLUMNS = {
    "bandwidth_rad_m": "bandwidth\nrad/m",
    "smallest_eddy_m": "smallest\neddy, m",
    "max_gain": "max\ngain",
    "cutoff_hz": "cutoff\nHz",
    "first_gate": "first\ngate",
    "buffer_s": "buffer\ns",
}


def show_preview(rows: list[dict[str, Any]], picture: Path | None, as_json: bool) -> None:
    several = len({row["variant"] for row in rows}) > 1
    names = [f"{row['variant']}: {label(row)}" if several else label(row) for row in rows]
    if picture:
        from cosim.workflows.preview.plot import draw  # matplotlib is slow to load

        draw(rows, picture)
    if as_json:
        print(dumps(rows))
    else:
        cells = (
            [name, *("none" if row[x] is None else f"{row[x]:.3g}" for x in COLUMNS)]
            for name, row in zip(names, rows, strict=True)
        )
        show_table(["", *COLUMNS.values()], cells)
        for name, row in zip(names, rows, strict=True):
            if "gates" in row:
                say(f"{name}: a half-cone of {row['half_cone_deg']}°. The device's settings:")
                say(f"  beams_deg: {row['beams_deg']}\n  gates: {row['gates']}")
        say(f"Plot: {picture}")
    for name, row in zip(names, rows, strict=True):
        if row["warning"]:
            warn(f"{name}: {row['warning']}")
