"""The whole fit: reads the records, fits the classes, and writes the site file and its page."""

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from cosim.case.source import CaseLike, Source
from cosim.core.errors import InputError
from cosim.core.files.atomic import write_text
from cosim.core.settings import validate
from cosim.physics.wind.site import FORMAT
from cosim.workflows.fitting.classes import StabilityClass, classify, share_out
from cosim.workflows.fitting.lidar_records import read_lidars
from cosim.workflows.fitting.page import TITLE, render
from cosim.workflows.fitting.settings import KEY, SonicSettings
from cosim.workflows.fitting.sonic_records import Reading, read_sonics

HEADING = "# Written by `cosim fit`, which replaces it the next time. Edit a copy.\n"


class SiteFit(NamedTuple):
    rows: list[dict[str, Any]]
    """One for each class that occurs."""
    summary: str
    warnings: list[str]


def page_path(out: Path) -> Path:
    return out.with_suffix(".html")


def _check_free(out: Path) -> None:
    """Only an earlier fit's files may be replaced."""
    if out.suffix.lower() not in (".yaml", ".yml"):
        raise InputError(f"--out {out}: a site file is YAML. End its name with .yaml.")
    for path, mark in ((out, HEADING.strip()), (page_path(out), f"<title>{TITLE}</title>")):
        if path.exists():
            if path.is_file():
                with path.open("rb") as file:
                    start = file.read(400)
                if not start or mark.encode() in start:
                    continue
            raise InputError(
                f"{path} exists, and 'cosim fit' did not write it. Choose another --out."
            )


def _rounded(value: Any) -> Any:
    if isinstance(value, dict):
        return {key: _rounded(item) for key, item in value.items()}
    return float(f"{value:.4g}") if isinstance(value, float) else value


def _write(out: Path, height: float, classes: list[StabilityClass], page: str) -> None:
    stored = {each.name: each.stored.model_dump(exclude_defaults=True) for each in classes}
    content = _rounded({"format": FORMAT, "height": float(height), "classes": stored})
    out.parent.mkdir(parents=True, exist_ok=True)
    write_text(page_path(out), page)
    write_text(out, HEADING + yaml.safe_dump(content, sort_keys=False, allow_unicode=True))


def _split(overrides: Mapping[str, Any]) -> tuple[SonicSettings, dict[str, Any]]:
    """The sonic's settings, and the overrides of the lidar's case."""
    own = {key: value for key, value in overrides.items() if key.partition(".")[0] == KEY}
    given = Source({}, own).content.get(KEY, {})
    settings = validate(
        SonicSettings, given, Path(), lambda key: ".".join(map(str, (f"--set {KEY}", *key)))
    )
    return settings, {key: value for key, value in overrides.items() if key not in own}


def _told(what: str, reading: Reading) -> str:
    return f"{what}: {len(reading.periods)} periods of ten minutes." + (
        f" Left out: {reading.losses}." if reading.left_out else ""
    )


def fit_site(
    records: Sequence[Path],
    height: float,
    lidar_records: Sequence[Path],
    case: CaseLike | None,
    overrides: Mapping[str, Any],
    out: Path | None,
) -> SiteFit:
    settings, for_case = _split(overrides)
    if not records:
        raise InputError("there is no sonic record. Give at least one.")
    if not 0.5 <= height <= 1000:
        raise InputError(
            f"--height {height:g}: give the sonic's height above ground, 0.5 to 1000 m."
        )
    if not lidar_records and (case or for_case):
        unused = "--case" if case else f"--set {next(iter(for_case))}"
        raise InputError(
            f"{unused} describes a lidar, but there is no --lidar. The sonic's keys start with "
            f"'{KEY}.'."
        )
    if out:
        _check_free(out)

    sonic = read_sonics(records, settings)
    classes = classify(sonic.periods, height, settings.classes)
    spikes = sum(period.spikes for period in sonic.periods)
    summary = _told(f"The sonic at {height:g} m", sonic) + f" {spikes:,} spikes removed." * bool(
        spikes
    )
    lidar, warnings = None, sonic.warnings
    if lidar_records:
        lidar, reading = read_lidars(lidar_records, case, for_case, settings)
        summary += " " + _told("The lidar", reading)
        warnings += [*reading.warnings, *share_out(classes, reading.periods)]
    else:
        summary += " With no lidar record, the evolution times are Guo's."
    if sonic.left_out.total() > len(sonic.periods):
        warnings.append(
            f"Most of the sonic's periods are left out: {sonic.losses}. The shares are of the rest."
        )
    for each in classes:
        each.fit(height, lidar)
    if not any(each.turbulence for each in classes):
        warnings.append("No class is fitted, so no case can use this site. Give longer records.")

    warnings = list(dict.fromkeys(warnings))
    if out:
        _write(out, height, classes, render(classes, summary, warnings))
    flags = [f"{each.name}: {flag}." for each in classes for flag in each.flags]
    return SiteFit([each.row() for each in classes], summary, [*warnings, *flags])
