"""Says how each metric of a study is pooled from the cells, as `scoring` pools it from runs."""

from collections.abc import Iterator

from cosim.case.axes import describe
from cosim.case.tune import LIFETIME, MAIN, YIELD, labelled
from cosim.results.analysis.lifetime.tables import PEAK
from cosim.results.analysis.lifetime.weighting import ENERGY, POWER, SPEED, TRAVEL, Life
from cosim.workflows.tuning.scoring import Scores, life_loads, lifetime_words, run_metric
from cosim.workflows.tuning.space import Space
from cosim.workflows.tuning.surrogate.evidence import Figure
from cosim.workflows.tuning.surrogate.model import Label


def trade_metrics(space: Space) -> list[str]:
    """Those of `scoring.TRADE`."""
    lasts = space.has_lifetime(MAIN)
    names = *life_loads(space.plan.statistics), ENERGY if lasts else POWER, TRAVEL
    return [LIFETIME * lasts + name for name in names]


def _time_shares(life: Life, keys: list[str], metric: str) -> dict[str, float]:
    found: dict[str, float] = {}
    for part in life.counted(metric):
        own = {
            describe({key: x.condition[key] for key in keys}): weight
            for x, weight in zip(part.pairs, life.weights(part), strict=True)
        }
        found |= {words: part.weight * x / sum(own.values()) for words, x in own.items()}
    return found


def figures_of(
    space: Space, scenario: str, scores: Scores, conditions: list[str]
) -> Iterator[tuple[Label, list[Figure]]]:
    """`scores` are of the reference's runs, which give the share of the time at each condition."""
    statistics = space.plan.statistics
    for metric in [*space.tune.metrics(scenario), *trade_metrics(space) * (scenario == MAIN)]:
        label = labelled(metric, scenario)
        if not metric.startswith(LIFETIME):
            for words in conditions:
                figure = Figure(scenario, metric, {words: 1.0}, statistics.power_of(metric))
                yield (label, words), [figure]
            continue
        names = [*life_loads(statistics), POWER] if metric == YIELD else [run_metric(metric)]
        for life in scores.lives:
            shares = _time_shares(life, scores.keys, metric.removeprefix(LIFETIME))
            figures = [Figure(scenario, name, shares, statistics.power_of(name)) for name in names]
            if names == [SPEED]:
                is_peak = metric == LIFETIME + PEAK
                figures = [figures[0]._replace(pooling="peak" if is_peak else "highest mean")]
            yield (label, lifetime_words(life.labels, scores.keys)), figures
