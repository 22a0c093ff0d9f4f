"""What a study finds: each variant's search, and its winner."""

from dataclasses import dataclass, field
from pathlib import Path

import pandas as pd

from cosim.results.analysis.results import Results
from cosim.workflows.tuning.search import Outcome, Search, Values
from cosim.workflows.tuning.space import Choice, Space
from cosim.workflows.tuning.trials import Candidate, Trials


@dataclass
class Study:
    """A study's folder. Each table has the columns of the CSV file of its name."""

    folder: Path
    winners: dict[str, dict[str, float] | None]
    """Each tuned variant's values by key, or None if no candidate was feasible."""
    score: pd.DataFrame
    candidates: pd.DataFrame
    effects: pd.DataFrame
    check: Results | None
    """The runs of `tuned.yaml`, from which `score` comes."""
    warnings: list[str]
    scenarios: dict[str, Results] = field(default_factory=dict)
    """The check of each scenario."""


class Findings:
    """What the searches have found so far."""

    def __init__(self, space: Space, trials: Trials) -> None:
        self.space, self.trials = space, trials
        self.winners: dict[str, Candidate] = {}
        self.lines: list[tuple[str, Candidate]] = []
        self.warnings: list[str] = []

    def search(self, variant: str) -> None:
        space, tune = self.space, self.space.tune
        keys, tried = list(space.starts[variant]), dict[Values, Candidate]()

        def evaluate(points: list[Values]) -> list[Outcome]:
            choices: list[Choice] = [dict(zip(keys, point, strict=True)) for point in points]
            tried.update(zip(points, self.trials(variant, choices), strict=True))
            return [tried[point].outcome(tune) for point in points]

        search = Search(space.ranges(variant), space.budget(variant), evaluate)
        if tune.method == "grid":
            search.grid()
        else:
            search.optimise(list(space.starts[variant].values()), tune.seed)
        for index, key in enumerate(keys):
            line = [tried[values] for values in search.along(index)]
            self.lines += [(key, each) for each in line]
            if len(line) > 1 and all(each.changes == line[0].changes for each in line):
                self.warnings.append(f"{variant}: {key} has no effect, so its value means nothing.")
        best = tried[search.best or next(iter(tried))]
        if self.conclude(best, len(tried)):
            self._compare_with_untuned(best)

    def search_in_rounds(self) -> None:
        """All variants at once, with the method `surrogate`."""
        from cosim.workflows.tuning.surrogate.rounds import Rounds

        for found in Rounds(self.space, self.trials).run():
            self.lines += found.lines
            if not self.conclude(found.best, self.space.budget(found.best.variant)):
                continue
            if found.shortfall:
                self.warnings.append(f"{found.best.variant} lacks the margins: {found.shortfall}.")

    def conclude(self, best: Candidate, count: int) -> bool:
        """Whether the best of a variant's candidates wins."""
        tune, variant = self.space.tune, best.variant
        feasible = best.outcome(tune).feasible
        if feasible or (tune.nearest and not best.outcome(tune).failed):
            self.winners[variant] = best
            self.warnings += [
                f"{variant}: no candidate is feasible, so the nearest wins. It has "
                f"{best.broken(tune)}."
            ] * (not feasible)
            return True
        why = (
            f"The first was {best.failure}."
            if best.rejected
            else f"All of them failed; the first at {best.failure}"
            if best.failure
            else f"The nearest has {best.broken(tune)}."
        )
        self.warnings.append(
            f"{variant}: none of {count} candidates is feasible. {why} Widen the bounds, "
            "loosen a constraint, or allow more seeds or candidates."
        )
        return False

    def _compare_with_untuned(self, winner: Candidate) -> None:
        """A search cannot start from a value that is derived in the run, so it may do worse."""
        tune = self.space.tune
        if None in self.space.starts[winner.variant].values():
            untuned = self.trials.aside(winner.variant).outcome(tune)
            if untuned.feasible and untuned.cost < winner.outcome(tune).cost:
                self.warnings.append(
                    f"{winner.variant}: untuned, it does better than the winner. Give each "
                    "parameter a value in the case, for the search to start from."
                )

    def at_bounds(self) -> list[str]:
        bounds = self.space.tune.parameters
        return [
            f"{variant}: {key} ended at its bound of {value:g}, and may do better beyond it."
            for variant, winner in self.winners.items()
            for key, value in winner.choice.items()
            if bounds[key].place(value) in (0, 1)
        ]
