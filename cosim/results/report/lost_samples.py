"""The table of the lidar's samples in shares and in words, for the page and the terminal."""

import pandas as pd

from cosim.results.analysis.lidar_samples import LOST


def causes(samples: pd.DataFrame) -> list[str]:
    """The parts of the chain that lost any of these samples."""
    return [x.removeprefix(LOST) for x in samples if x.startswith(LOST) and samples[x].any()]


def shares(samples: pd.DataFrame, by: list[str]) -> pd.DataFrame:
    """Per cent of the samples taken, with a column for each cause."""
    columns = {LOST + cause: cause for cause in causes(samples)}
    sums = samples.groupby(by, sort=by != ["variant"])[["taken", *columns]].sum()
    return 100 * sums[list(columns)].div(sums.taken, axis=0).rename(columns=columns)


def sentence(samples: pd.DataFrame) -> str:
    """Empty if none is lost."""
    lost = {x: 100 * samples[LOST + x].sum() / samples.taken.sum() for x in causes(samples)}
    if not lost:
        return ""
    *most, last = (
        f"{f'{share:.1f}' if share >= 0.05 else 'under 0.1'} % to '{cause}'"
        for cause, share in sorted(lost.items(), key=lambda item: -item[1])
    )
    return (
        f"The lidar's processor gets {100 - sum(lost.values()):.1f} % of the samples. It loses "
        f"{', '.join(most)}{' and ' * bool(most)}{last}."
    )
