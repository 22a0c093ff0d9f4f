"""The errors that users see as one message, without a traceback."""

from collections.abc import Iterable
from difflib import get_close_matches


class InputError(Exception):
    """Bad input. The message names the file, the key or line, and the remedy."""


class RunError(Exception):
    """One run cannot go on. The message is stored as the reason that it failed."""


def suggest(name: str, known: Iterable[str], *, listing: bool = True) -> str:
    """The remedy for a name that is not among `known`: the nearest one, or else all of them."""
    by_lower = {candidate.lower(): candidate for candidate in known}
    nearest = get_close_matches(name.lower(), by_lower, n=1)
    if nearest:
        return f"Did you mean '{by_lower[nearest[0]]}'?"
    if by_lower and listing:
        return f"Choose from: {', '.join(sorted(by_lower.values()))}."
    return "Correct it, or remove it."
