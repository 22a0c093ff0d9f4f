"""Cuts a record into blocks for a reconstruction, and writes its tables as they come."""

from collections.abc import Callable, Iterable, Iterator
from contextlib import ExitStack
from datetime import datetime, timedelta
from itertools import groupby
from pathlib import Path
from typing import Any

import numpy as np

from cosim.contract.reconstruction import (
    BLOCK_TIME,
    MOTION_MARGIN,
    Block,
    Columns,
    Reconstruction,
    Shots,
)
from cosim.core.errors import InputError
from cosim.core.files.atomic import open_atomic
from cosim.core.files.csv_file import spreadsheet_text
from cosim.loop.blocks import frames_of
from cosim.physics.motion.pose import MotionSeries
from cosim.physics.motion.sensor import MotionSensor, MotionTrack
from cosim.workflows.replay.motion_feed import MotionFeed


def winds_path(out: Path) -> Path:
    return out.with_name(f"{out.stem}.winds{out.suffix}")


def cut(
    rows: Iterable[Any],
    gather: Callable[[list[Any]], tuple[Shots | None, Columns | None]],
    date: datetime | None,
    zero: float,
    sensor: MotionSensor,
    feed: MotionFeed | None,
) -> Iterator[Block]:
    """Blocks start at the clock's whole ten minutes. A row is a tuple that starts with its time.

    Time zero is `zero` seconds on the record's clock, which counts from `date` if it has one.
    """
    phase = (zero + (date.timestamp() if date else 0.0)) % BLOCK_TIME
    for number, group in groupby(rows, lambda row: (row[0] + phase + 1e-6) // BLOCK_TIME):
        own, start = list(group), round(number * BLOCK_TIME - phase, 6)
        end, times = start + BLOCK_TIME, np.array([row[0] for row in own])
        shots, winds = gather(own)
        track = (
            feed.track(start - MOTION_MARGIN, end + MOTION_MARGIN, times, shots)
            if feed
            else MotionTrack(sensor, MotionSeries.of([]))
        )
        yield Block(start, end, shots, winds, track)


def write_tables(
    reconstruction: Reconstruction,
    blocks: Iterable[Block],
    out: Path,
    date: datetime | None,
    zero: float,
    check: Callable[[], None],
) -> list[Path]:
    """`check` is called after the last block. If it raises, no file is left."""
    paths, files = {"statistics": out, "winds": winds_path(out)}, dict[str, Any]()
    with ExitStack() as stack:
        for block in blocks:
            for name, frame in frames_of(reconstruction(block), block).items():
                stamps = ["time"] if name == "winds" else ["start", "end"]
                if date:
                    dates = (date + timedelta(seconds=x) for x in frame[stamps[0]])
                    frame["date"] = [each.isoformat() for each in dates]
                first = [*stamps, "gate"] if "gate" in frame else stamps
                frame = frame[[*first, *(column for column in frame if column not in first)]]
                frame = frame.assign(**{x: (frame[x] + zero).round(6) for x in stamps})
                text = spreadsheet_text(frame, exact=stamps)
                if name in files:
                    text = text.partition("\n")[2]
                else:
                    files[name] = stack.enter_context(open_atomic(paths[name]))
                files[name].write(text.encode())
        check()
    if not files:
        raise InputError("the record is too short to give any wind. Give a longer one.")
    return [path for name, path in paths.items() if name in files]
