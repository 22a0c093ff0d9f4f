"""The answer in a few sentences, for the screen and the top of the page."""

import math
from collections.abc import Iterator
from typing import Any

import numpy as np

from cosim.results.report.verdict import percent
from cosim.workflows.assess.content import Content
from cosim.workflows.assess.setting import FB
from cosim.workflows.assess.studies import BOUND, FB_BEST, FF_BEST, lidar_variants
from cosim.workflows.assess.table import A_BOUND, MODULUS
from cosim.workflows.tuning.tables import BROKEN, NEARLY

MOST = 0.8
"""Of the lidar's saving, which the wind speeds that are named give."""
CALM, DOUBTFUL = 0.75, 0.15
"""Of the rated wind speed, and the share of the saving below it that is pointed out."""
WORTHWHILE = 1.0
"""Points, below which a lidar's share is no reason to fit one."""
FRAIL = 0.25
"""The modulus margin below which a loop swings in every gust."""
AGREEMENT = 3.0
"""Points within which OpenFAST confirms the twin."""


def _change(row: Any) -> str:
    return f"{percent(row.change_pct)} %"


def _with_interval(row: Any) -> str:
    if math.isnan(row.ci_low):
        return f"{_change(row)}, from too few seeds for an interval"
    return f"{_change(row)} (95 % interval {percent(row.ci_low)} to {percent(row.ci_high)})"


def pays(content: Content, variant: str = FF_BEST) -> bool:
    row = content.row(variant, FB_BEST, content.objective)
    ends = (content.sign * x for x in (row.ci_low, row.ci_high))
    return content.sign * row.change_pct >= WORTHWHILE and all(x > 0 for x in ends)


def _share(content: Content, what: str) -> Iterator[str]:
    share, lidar = content.row(FF_BEST, FB_BEST, content.objective), "A lidar"
    if len(devices := content.designs.setting.lidars) > 1:
        lidar = f"The lidar {next(iter(devices))}"
    found = f"changes {what} by {_with_interval(share)} against the best feedback alone"
    if pays(content):
        yield f"{lidar} {found}. That is its own share."
    elif math.isnan(share.ci_low):
        yield f"{lidar} {found}, so it is not known whether it pays."
    else:
        yield f"{lidar} does not pay on this turbine, as far as this study can tell. It {found}."
        if (most := max(content.sign * x for x in (share.ci_low, share.ci_high))) > AGREEMENT:
            yield f"That interval still allows a gain of {most:.0f} %. Raise --effort to narrow it."
    kept = content.space.tune.limits_of
    if aims := [name for name in kept(FF_BEST) if name not in kept(FB_BEST)]:
        yield f"That is while it is held to {', '.join(aims)}, from which fb best is exempt."
    alone, both = (content.row(name, FB, content.objective) for name in (FB_BEST, FF_BEST))
    yield (
        f"Against the turbine's controller as it comes, feedforward with feedback gives "
        f"{_with_interval(both)}, and feedback alone {_change(alone)}."
    )
    if (loop := content.row(FB_BEST, FB, MODULUS)) and loop.baseline < FRAIL:
        yield (
            f"That controller's modulus margin is only {loop.baseline:.2f}, so part of those gains "
            "comes from mending its loop. The lidar's share does not."
        )


def _costs(content: Content) -> Iterator[str]:
    for rival, words in (FB, "that controller"), (FB_BEST, "the best feedback"):
        rows = ((x, content.row(FF_BEST, rival, name)) for name, x in content.words.items())
        costs = [
            f"{x} {_change(row)}"
            for x, row in list(rows)[:-1]
            if row and row.metric != content.objective
        ]
        yield f"Against {words}, it changes {', '.join(costs[:-1])} and {costs[-1]}."


def _power_quality(content: Content) -> Iterator[str]:
    """It has no limit by default, and holding the torque raises it."""
    runs = content.check.runs
    top = runs[runs.wind_speed == runs.wind_speed.max()]
    shares = (100 * top.std_GenPwr / top.mean_GenPwr).groupby(top.variant).mean()
    own, plain, rival = (f"{shares[name]:.1f} %" for name in (FF_BEST, FB, FB_BEST))
    yield (
        f"At {top.wind_speed.max():g} m/s the power's standard deviation is {own} of its mean, "
        f"against {plain} with fb and {rival} with fb best."
    )


def _speeds(content: Content) -> Iterator[str]:
    """The narrowest band of speeds that gives most of the saving, and any that is in doubt."""
    speeds, sums = content.saved.index, np.r_[0, content.saved.cumsum()]
    bands = [
        (last - first, first, last)
        for first in range(len(speeds))
        for last in range(first, len(speeds))
        if sums[last + 1] - sums[first] >= MOST * sums[-1] > 0
    ]
    for _, first, last in sorted(bands)[:1]:
        band = f"{speeds[first]:g}" + f" to {speeds[last]:g}" * (last > first)
        share = min((sums[last + 1] - sums[first]) / sums[-1], 1)
        yield f"Winds of {band} m/s give {100 * share:.0f} % of the damage that the lidar saves."
    calm = CALM * content.space.plan.variants[FB]["rated_wind_speed"]
    if sums[-1] > 0 and (share := content.saved[speeds < calm].sum() / sums[-1]) > DOUBTFUL:
        yield (
            f"Below {calm:.1f} m/s, where the lidar hardly acts, lies {100 * share:.0f} % of that "
            "saving. It comes from limits that the lidar eases elsewhere, or from chance."
        )


def _waves(content: Content) -> Iterator[str]:
    rows = {row.variant: row for row in content.split.itertuples()}
    if {FB, FB_BEST, FF_BEST} <= set(rows):
        calm = 100 * (rows[FF_BEST].in_still_water / rows[FB_BEST].in_still_water - 1)
        yield (
            f"The waves, which a lidar cannot see, add {rows[FB].waves_pct:.0f} % of fb's tower "
            f"damage and {rows[FF_BEST].waves_pct:.0f} % of that with the lidar. In still water "
            f"the lidar's share of the tower's DEL is {percent(calm)} %, on a few seeds."
        )


def _limits(content: Content) -> Iterator[str]:
    table = content.table
    for verdict, words in (BROKEN, "Limits are broken"), (NEARLY, "Limits are over, within noise"):
        rows = table[table.verdict == verdict].itertuples()
        if found := [
            f"{x.variant} has {x.metric} {f'{x.value:.3g}' if x.metric == MODULUS else _change(x)}"
            for x in rows
        ]:
            yield f"{words}: {'; '.join(found)}."
    if (table.verdict == BROKEN).any():
        yield "Before using such a design, tighten that limit or raise --effort, and assess again."
    if not table.verdict.isin([BROKEN, NEARLY]).any() and table.verdict.any():
        yield "Every limit holds on the fresh seeds."


def _ranking(content: Content) -> Iterator[str]:
    names = lidar_variants(content.designs.setting).items()
    rows = [
        (device, row) for device, x in names if (row := content.row(x, FB_BEST, content.objective))
    ]
    if len(rows) > 1:
        rows.sort(key=lambda each: -content.sign * each[1].change_pct)
        ranked = "; ".join(f"{device} {_with_interval(row)}" for device, row in rows)
        yield f"The lidars rank by their share: {ranked}."


def _confirmed(content: Content) -> Iterator[str]:
    if len(table := content.confirmation):
        own = table[(table.variant == FF_BEST) & (table.metric == content.objective)].dropna()
        for row in own.itertuples():
            yield (
                f"In the conditions repeated on OpenFAST, the change against {row.rival} is "
                f"{percent(row.openfast_pct)} %, and on the twin {percent(row.twin_pct)} %."
                + " The twin's figure is not confirmed."
                * (abs(row.gap) > AGREEMENT)
            )


def answer(content: Content) -> list[str]:
    objective = content.objective
    if not all(content.row(FF_BEST, rival, objective) for rival in (FB, FB_BEST)):
        return ["There is no answer, since a design or its check failed. The warnings say why."]
    sentences = [*_share(content, content.words.get(objective, objective)), *_costs(content)]
    sentences += _power_quality(content)
    if bound := content.row(BOUND, FB_BEST, objective):
        reached = content.row(FF_BEST, FB_BEST, objective).change_pct / (
            bound.change_pct or math.nan
        )
        sentences.append(
            f"With perfect preview, {A_BOUND}, the share would be {_with_interval(bound)}."
            + f" The lidar gets {100 * reached:.0f} % of that."
            * (pays(content) and 0 < reached <= 1)
            + " Its search fell short of the real lidar's, so raise --effort."
            * (reached > 1 and pays(content))
        )
    sentences += _speeds(content) if pays(content) else ()
    sentences += _waves(content)
    return [*sentences, *_ranking(content), *_limits(content), *_confirmed(content)]
