"""Runs a case's corrections and processor on a record, as the closed loop would."""

import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import NamedTuple

from cosim.case.source import Source
from cosim.contract.reconstruction import Shots
from cosim.core.errors import InputError
from cosim.workflows.replay.job import Job
from cosim.workflows.replay.lidar_record import LidarRecord
from cosim.workflows.replay.output import check_free, winds_path, write_rews, write_tables
from cosim.workflows.replay.page import MARK, write_page


class Replayed(NamedTuple):
    files: list[Path]
    """The tables."""
    counts: dict[str, int]
    """Of what the records held."""
    warnings: list[str]
    found: dict[str, str]
    """The record's format, period, time zone and so on, in words."""


@contextmanager
def _started(job: Job) -> Iterator[None]:
    with tempfile.TemporaryDirectory() as scratch, job.parts.started(Path(scratch)):
        yield


def replay(
    source: Source,
    record: Path,
    out: Path,
    variant_name: str | None = None,
    motion: Path | None = None,
    page: Path | None = None,
) -> Replayed:
    """Writes `time` and `rews` for each shot, or else a reconstruction's tables."""
    outputs, records = [out, winds_path(out)], [path for path in (record, motion) if path]
    check_free(out, records)
    if page:
        if page.resolve() in map(Path.resolve, outputs):
            raise InputError(f"{page} is one of the tables. Give --page another name.")
        check_free(page, records, (MARK.encode(),))
    job = Job(source, variant_name, record, motion, [*outputs, *([page] if page else [])])
    if job.reconstruction:
        check_free(winds_path(out), records)
    out.parent.mkdir(parents=True, exist_ok=True)
    with _started(job):
        if job.reconstruction:
            files = write_tables(job.tables(), out, job.line)
        else:
            files = write_rews(job.estimates(), out, job.line)
    counts = {name: int(count) for name, count in job.counts.items() if count}
    done = Replayed(files, counts, job.warnings + job.parts.warnings(), job.found)
    if page:
        write_page(page, record, out, job.line, job.record.span, done.found, counts, done.warnings)
    return done


def screened_shots(
    source: Source, record: Path, variant_name: str | None = None
) -> tuple[Job, Iterator[Shots]]:
    """A record's shots once the case's corrections have had them, and the job that reads them."""
    job = Job(source, variant_name, record)
    if not isinstance(job.reader, LidarRecord):
        raise InputError(f"{record} holds winds. Give a record of each beam's speed.")
    job.parts.processor = None

    def each() -> Iterator[Shots]:
        with _started(job):
            yield from (batch.shots for batch, _ in job.shots())

    return job, each()
