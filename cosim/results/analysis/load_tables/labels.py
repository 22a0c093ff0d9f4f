"""What a row says of its channel: its section, and the degrees of freedom that it lacks."""

from functools import cache

import pandas as pd

from cosim.core.channel_names import find
from cosim.physics.turbine.freedoms import missing_for
from cosim.physics.turbine.load_sections import SECTIONS
from cosim.results.analysis.resultants import of_all_blades, resultant_of
from cosim.results.analysis.stored_runs import Analysis

_SECTION_OF = {
    name: section.name
    for section in reversed(SECTIONS)
    for own in (*section.channels, resultant_of(section.bending))
    for name in (own, of_all_blades(own))
}


@cache
def section_of(channel: str) -> str:
    """The first that has it; empty if none does."""
    found = find(channel, _SECTION_OF)
    return _SECTION_OF[found.name] if found else ""


def with_freedoms(analysis: Analysis, table: pd.DataFrame) -> pd.DataFrame:
    """Adds `freedoms_off`: those that a row's channel needs, and that its runs held still."""
    held = cache(analysis.freedoms_off)
    labels = table.get("dlc", pd.Series("", table.index)).fillna("")
    rows = zip(table.variant, labels, table.channel, strict=True)
    return table.assign(freedoms_off=[" ".join(missing_for(x, held(*run))) for *run, x in rows])
