"""The `waves` key of a case, with what only a scatter diagram needs."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any

from pydantic import Field, ValidationInfo, field_validator, model_validator

from cosim.core.settings import existing_file
from cosim.physics.sea.settings import Direction, Waves

OF_A_DIAGRAM = ("scatter", "seas", "wohler", "wind_height", "wind_from_deg")
OF_ONE_SEA = ("height", "period")


class SiteWaves(Waves):
    scatter: Path | list[Any] | None = Field(
        None,
        description="a scatter diagram in place of `height` and `period`: a file, or its rows",
    )
    seas: int | None = Field(
        None, ge=1, le=500, description="to lump it into at each wind speed; by default every cell"
    )
    wohler: float = Field(4.0, ge=3, le=14, description="the exponent whose damage lumping keeps")
    wind_height: float | None = Field(
        None,
        ge=2,
        le=400,
        description="m of its wind speeds, which a shear of 0.14 takes to the hub; by default the "
        "hub's",
    )
    wind_from_deg: Direction | None = Field(
        None, description="the wind's compass bearing, for a diagram that has only the waves'"
    )

    @field_validator("scatter", mode="plain")
    @classmethod
    def _file_or_rows(cls, given: Any, info: ValidationInfo) -> Any:
        if isinstance(given, str | Path):
            return existing_file(Path(given), info)
        if given is None or (isinstance(given, list) and given):
            return given
        raise ValueError(f"should be a file or a list of rows, not {given!r:.60}.")

    @property
    def is_sized(self) -> bool:
        return self.scatter is not None or super().is_sized

    @model_validator(mode="after")
    def _check_diagram(self) -> "SiteWaves":
        given = [key for key in self.model_fields_set if getattr(self, key) is not None]
        if self.scatter is None:
            for key in (key for key in OF_A_DIAGRAM if key in given):
                raise ValueError(f"'{key}' needs a diagram under 'scatter'. Add one, or remove it.")
        elif any(key in given for key in OF_ONE_SEA):
            raise ValueError("'scatter' gives the heights and periods. Remove it, or those keys.")
        elif self.model == "regular":
            raise ValueError("a scatter diagram's seas are irregular. Remove 'model'.")
        elif "wohler" in given and not self.seas:
            raise ValueError("'wohler' is for lumping. Add 'seas', or remove it.")
        return self

    def states(self) -> Iterator[Waves]:
        """Under a scatter diagram they have no height as yet, as that depends on the wind."""
        for state in super().states():
            keys = {key: getattr(state, key) for key in Waves.model_fields}
            keys |= {"height": 0.0, "period": 1.0} if self.scatter else {}
            yield Waves.model_construct(**keys)

    def describe(self) -> dict[str, Any]:
        own = {key: getattr(self, key) for key in OF_A_DIAGRAM if self.scatter}
        own |= {"scatter": str(self.scatter)} if isinstance(self.scatter, Path) else {}
        return self.model_dump(exclude={*OF_A_DIAGRAM}) | own
