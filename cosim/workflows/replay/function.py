"""Replay, for Python."""

import tempfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import pandas as pd

from cosim.case.source import CaseLike, Source
from cosim.workflows.notices import PathLike, warn_of
from cosim.workflows.replay import replay as replaying


def replay(
    case: CaseLike,
    record: PathLike,
    *,
    overrides: Mapping[str, Any] | None = None,
    variant: str | None = None,
    motion: PathLike | None = None,
    page: PathLike | None = None,
) -> pd.DataFrame:
    """`time` and `rews` for each shot of a record, or else a reconstruction's statistics.

    `record` and `motion` are each a file, a folder or a pattern, and `page` names an HTML file of
    plots to write. `attrs` counts what was mended, dropped or rejected. It also says what was
    `found`, and holds any table of `winds`, as lists by column.
    """
    with tempfile.TemporaryDirectory() as folder:
        source, out = Source(case, overrides), Path(folder, "replay.csv")
        motion_path, page_path = (Path(each) if each else None for each in (motion, page))
        done = replaying.replay(source, Path(record), out, variant, motion_path, page_path)
        frame, *winds = map(pd.read_csv, done.files)
    frame.attrs.update(done.counts, found=done.found)
    if winds:
        frame.attrs["winds"] = winds[0].to_dict("list")
    warn_of(done.warnings)
    return frame
