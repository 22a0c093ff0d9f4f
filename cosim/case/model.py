"""The keys of a case."""

from collections.abc import Callable
from typing import Annotated, Any, Literal

from pydantic import BeforeValidator, Field, field_validator

from cosim.case.design_rules import Basis
from cosim.case.scatter.settings import SiteWaves
from cosim.case.statistics import Statistics
from cosim.case.tune import Tune
from cosim.core.records.settings import RecordSettings
from cosim.core.settings import InputFile, PluginSettings
from cosim.physics.motion.settings import MotionSensorSettings
from cosim.physics.sea.current import CurrentSettings
from cosim.physics.turbine.sensors import TurbineSensors

FORMAT = 1
DURATION_LIMIT = 86_400.0


def _listed(value: Any) -> Any:
    return [] if value is None else value if isinstance(value, list | tuple) else [value]


def _kept(value: Any) -> Any:
    return _listed(("none", "all")[value] if isinstance(value, bool) else value)


def _load_cases(value: Any) -> Any:
    return [str(item).lower() for item in _listed(value)]


LoadCase = Literal[
    "1.1", "1.2", "1.3", "1.4", "1.5", "1.6", "eog", "2.1", "2.2", "2.2y", "2.3", "2.4",
    "3.1", "3.2", "3.3", "4.1", "4.2", "cut-out", "5.1", "6.1", "6.2", "6.3", "6.4", "7.1", "7.2",
    "8.1",
]  # fmt: skip
OF_A_LOAD_CASE = (
    *("engine", "duration", "discard", "wind", "waves", "events", "supervisor", "azimuth_deg"),
    *("deck_changes", "output_step", "stall_timeout", "keep_inputs", "keep_series"),
    *("air_density", "current"),
)
"""The keys that may differ between the load cases of a variant."""
Channel = Annotated[str, Field(pattern=r"^[-_]?[A-Za-z][A-Za-z0-9_-]{0,19}$")]


class LidarSection(PluginSettings):
    device: Any = Field("pulsed-4beam", description="a lidar device")
    chain: Annotated[tuple[Any, ...], BeforeValidator(_listed)] = Field(
        (), max_length=50, description="stages, then corrections"
    )
    screening: bool | dict[str, Any] = Field(
        True, description="false to let outliers through, or settings of the correction `screening`"
    )
    processor: Any = Field(None, description="by default the one that suits the device")
    motion_sensor: MotionSensorSettings | None = Field(
        None, description="by default an ideal one, which gives the exact pose with each shot"
    )
    keep_record: bool = Field(
        False, description="store each run's measurements as `runs/NAME.csv`, for `cosim replay`"
    )


class Case(PluginSettings):
    format: int = Field(FORMAT, description="of the case file")
    plugins: Annotated[tuple[InputFile, ...], BeforeValidator(_listed)] = Field(
        (), max_length=50, description="Python files that offer plugins; they are run as they load"
    )
    turbine: str | None = Field(
        None,
        description="a shipped name, a turbine folder, or an OpenFAST `.fst`; none for a buoy",
    )
    turbine_class: str | None = Field(
        None,
        pattern=r"^(I|II|III)(A\+|A|B|C)$",
        description="IEC class; by default the turbine's, and IA for a deck",
    )
    air_density: float | None = Field(
        None,
        description="kg/m³; built-in controllers are designed for it; by default the deck's",
    )
    rating: dict[str, Any] = Field({}, description="keys of the turbine's rating to change")
    deck_changes: dict[str, dict[str, bool | int | float | list[int]]] = Field(
        {},
        description=(
            "entries of the turbine's deck to change, for both engines, such as "
            "`{AeroFile: {UA_Mod: 0}}`"
        ),
    )
    engine: Any = Field(None, description="by default `reduced`, and `openfast` for a deck")
    duration: float | None = Field(
        None,
        ge=1,
        le=DURATION_LIMIT,
        description="s analysed; by default 600, 60 for a gust, and what a load case's event takes",
    )
    discard: float = Field(50.0, ge=0, le=DURATION_LIMIT, description="s run first and dropped")
    dlc: Annotated[tuple[LoadCase, ...], BeforeValidator(_load_cases)] = Field(
        (), description="one design load case, or several; by default those of `load_cases`"
    )
    design_basis: Basis = Field(
        "default", description="sets the load cases' yaw errors, seeds, faults, rules and factors"
    )
    load_cases: dict[str, dict[str, Any] | None] = Field(
        {},
        description="numbers of load cases, each with keys for it alone, such as its `engine`",
    )
    events: Annotated[tuple[Any, ...], BeforeValidator(_listed)] | None = Field(
        None,
        description="stops, starts and faults in each run, or a list of such lists; by default "
        "the load case's",
    )
    azimuth_deg: Annotated[tuple[float, ...], BeforeValidator(_listed)] = Field(
        (),
        description=(
            "of blade 1 at the start, one or several; by default 0, or those of the load case"
        ),
    )
    wind: dict[str, Any] = Field({}, description="`model`, `seeds`, and that model's settings")
    waves: SiteWaves | None = Field(
        None, description="by default still water, and a deck's own sea"
    )
    current: CurrentSettings | None = Field(
        None, description="a speed, or these keys; by default none, and a deck's own on OpenFAST"
    )
    lidar: LidarSection | None = None
    feedback: Any = Field(None, description="by default `baseline`, and a deck's own controller")
    wrappers: Annotated[tuple[Any, ...], BeforeValidator(_listed)] = Field(
        (), max_length=20, description="controllers around the feedback; each wraps those before it"
    )
    supervisor: bool | dict[str, Any] | None = Field(
        None,
        description="true, or settings of the wrapper `supervisor`, which stops on overspeed, yaw "
        "error and high wind; by default on only with events and in DLC 1.4",
    )
    wind_estimator: Any = Field(
        None, description="by default `torque-balance`, where a controller uses the estimate"
    )
    feedforward: Any = Field(None, description="by default none")
    actuator: Any = Field(
        None,
        description=(
            "by default `second-order`, unless the deck or controller has one or a deck runs "
            "as it is"
        ),
    )
    sensors: TurbineSensors | None = Field(
        None, description="`typical`, or the errors of each turbine signal; by default none"
    )
    mismatch: Any = Field(
        None,
        description="how the simulated turbine and lidar differ from the nominal ones: a mapping, "
        "whose lists multiply out, or a list of mappings and `none`, taken one at a time",
    )
    channels: Annotated[tuple[Channel, ...], BeforeValidator(_listed)] = Field(
        (),
        max_length=500,
        description="to record and analyse besides the defaults; `sections` stands for all six "
        "loads at every section",
    )
    output_step: float = Field(
        0.025,
        gt=0,
        le=0.5,
        description="s between stored samples, rounded to whole engine steps; the "
        "tables come from samples at most 0.025 s apart",
    )
    keep_series: Annotated[tuple[Channel, ...], BeforeValidator(_kept)] = Field(
        ("all",),
        max_length=500,
        description="the time series to store: `all`, `none` or a list of channels; the tables are "
        "the same",
    )
    statistics: Statistics = Statistics()
    record: RecordSettings = RecordSettings()
    stall_timeout: float = Field(
        120.0, ge=1, description="s of wall time without progress after which a run is stopped"
    )
    keep_inputs: bool = Field(
        False, description="keep the deck and wind that OpenFAST was given, under `inputs/`"
    )
    compile: bool = Field(
        True, description="false runs plugins as Python, for `print` and a debugger: `--no-compile`"
    )
    variants: dict[str, Any] | None = Field(
        None,
        description="names, each with the keys it overrides; the first is the reference",
    )
    tune: Tune | None = Field(
        None, description="for `cosim tune`; `cosim run` runs the case untuned"
    )

    @property
    def kept(self) -> tuple[str, ...] | None:
        """The channels whose time series are stored; None for all."""
        words = [name.lower() for name in self.keep_series]
        return None if "all" in words else () if words == ["none"] else self.keep_series

    @field_validator("air_density", mode="wrap")
    @classmethod
    def _of_air(cls, given: Any, check: Callable[[Any], Any]) -> Any:
        if isinstance(given, list):
            raise ValueError("give one number. To compare several, give each a variant.")
        if (density := check(given)) is not None and not 0.5 <= density <= 2:
            raise ValueError(f"should be from 0.5 to 2 kg/m³, such as 1.225, not {density:g}.")
        return density

    @field_validator("format")
    @classmethod
    def _known_format(cls, number: int) -> int:
        if number != FORMAT:
            raise ValueError(
                f"this version reads format {FORMAT}, not {number}. Upgrade "
                "lidar-cosim, or correct it."
            )
        return number
