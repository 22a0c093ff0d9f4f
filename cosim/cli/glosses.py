"""What the screen says below a command's tables: the lidar's losses, and the terms that it used."""

from collections.abc import Iterable

from cosim.cli.terminal import say
from cosim.results.analysis.results import Results
from cosim.results.report.lost_samples import sentence
from cosim.results.report.terms import terms_in


def explain(texts: Iterable[str]) -> None:
    if terms := terms_in(texts):
        say(" ".join(f"{word}: {words}." for word, words in terms.items()), "dim")


def show_lost_samples(results: Results) -> str:
    """Of the first variant that loses any. Gives what it said."""
    for variant, rows in results.lidar_samples.groupby("variant", sort=False):
        if text := sentence(rows):
            say(f"{variant}: {text}")
            return text
    return ""
