"""One variant of a case: its checked keys, and the plugins and turbine that they choose."""

from collections.abc import Iterator
from contextlib import contextmanager, suppress
from typing import Any, TypeVar, get_args

from pydantic import BaseModel

from cosim.case.model import OF_A_LOAD_CASE, Case, LidarSection, LoadCase
from cosim.case.reported_loads import with_sections
from cosim.case.source import Source, merge
from cosim.contract.control import Actuator, Feedback
from cosim.contract.engine import Engine
from cosim.contract.lidar import LidarCorrection, LidarDevice, LidarStage
from cosim.contract.plugin import ActuatorSource
from cosim.contract.reconstruction import Reconstruction
from cosim.contract.registry import CHAIN_KINDS, PROCESSOR_KINDS, installed
from cosim.contract.style import uses
from cosim.core.errors import InputError, suggest
from cosim.core.files.yaml_file import Key
from cosim.core.settings import validate
from cosim.loop.spec import LidarParts, Machine, Part
from cosim.physics.sea.settings import STILL
from cosim.physics.turbine.model import Turbine

_Model = TypeVar("_Model", bound=BaseModel)
_OF_A_TURBINE = ["actuator", "turbine_class", "rating", "deck_changes", "dlc", "load_cases"]


class Variant:
    """With a `dlc`, `keys` include what `load_cases` gives for that one."""

    def __init__(
        self, source: Source, name: str, keys: dict[str, Any], dlc: str | None = None
    ) -> None:
        self.source, self.name, self.keys, self.dlc = source, name, keys, dlc
        self.case = case = self.check(Case, {"plugins": source.content.get("plugins")} | keys, ())
        with self.blame("plugins"):
            self.registry = installed().with_files(case.plugins)
        self.is_deck = (case.turbine or "").lower().endswith(".fst")
        self.engine = self.choose(
            case.engine or ("openfast" if self.is_deck else "reduced"), ("engine",), "engine"
        )
        self.feedback = self.feedforward = None
        if self._has_controllers():
            default = "bladed" if self.is_deck else "baseline"
            self.feedback = self.choose(case.feedback or default, ("feedback",), "feedback")
        if case.feedforward not in (None, "none"):
            self.feedforward = self.choose(case.feedforward, ("feedforward",), "feedforward")
        self.wrappers = tuple(
            self.choose(choice, ("wrappers", index), "feedback wrapper")
            for index, choice in enumerate(case.wrappers)
        )
        self.lidar = self._lidar(case.lidar) if case.lidar else None
        self._check_load_cases()

    @property
    def runs_library(self) -> bool:
        """Whether the feedback is native code, which takes no design from the turbine."""
        if not self.feedback:
            return False
        plugin = self.feedback.entry.plugin
        return plugin.needs_own_process or bool(
            plugin.traits(self.feedback.settings).get("library")
        )

    def _check_load_cases(self) -> None:
        for dlc, keys in self.case.load_cases.items():
            if dlc not in get_args(LoadCase):
                raise InputError(
                    f"{self.place('load_cases', dlc)}: there is no such load case. Choose from: "
                    f"{', '.join(get_args(LoadCase))}."
                )
            for key in (key for key in keys or () if key not in OF_A_LOAD_CASE):
                remedy = suggest(key, OF_A_LOAD_CASE)
                raise InputError(
                    f"{self.place('load_cases', dlc, key)}: a load case cannot set this key. "
                    + ("Move it to the top level." if key in Case.model_fields else remedy)
                )

    @property
    def load_cases(self) -> list[str | None]:
        """Those that it runs. None stands for a case that names none."""
        return [*dict.fromkeys(self.case.dlc or self.case.load_cases)] or [None]

    def in_load_case(self, dlc: str | None) -> "Variant":
        """The load case's keys lie over the case's, and the variant's own over both."""
        if not (dlc and (keys := self.case.load_cases.get(dlc))):
            return self
        own = {k: v for k, v in self.source.own_keys(self.name).items() if k in keys}
        specific = (self.source.own_keys(self.name).get("load_cases") or {}).get(dlc) or {}
        merged = merge(merge(merge(self.keys, keys), own), specific)
        return Variant(self.source, self.name, merged, dlc)

    @property
    def load_case_keys(self) -> dict[str, Any]:
        """What `load_cases` gives for this variant's load case."""
        if self.dlc is None:
            return {}
        return self.keys["load_cases"][self.dlc]

    def _supervised(self, by_default: bool) -> tuple[Part, ...]:
        """The wrappers, with any supervisor outermost."""
        given, wrappers = self.case.supervisor, self.wrappers
        for index, part in enumerate(wrappers):
            if getattr(part.entry.plugin, "supervises", False):
                if index < len(wrappers) - 1:
                    raise InputError(
                        f"{part.origin}: it must stand outside every other wrapper. List it last."
                    )
                if given not in (None, True):
                    raise InputError(
                        f"{self.place('supervisor')}: 'wrappers' has '{part.entry.name}'. "
                        "Remove one."
                    )
                return wrappers
        if given is False or (given is None and not by_default):
            return wrappers
        entry = self.registry.find("supervisor", "feedback wrapper")
        settings = self.check(
            entry.plugin.Settings, given if isinstance(given, dict) else {}, ("supervisor",)
        )
        return *wrappers, Part(entry, settings, self.place("supervisor"))

    def _wind_estimator(self, wrappers: tuple[Part, ...]) -> Part | None:
        controllers = (x.entry.plugin for x in (self.feedback, self.feedforward, *wrappers) if x)
        choice = self.case.wind_estimator
        if choice is None and not any(uses(each, "wind_estimate") for each in controllers):
            return None
        return self.choose(choice or "torque-balance", ("wind_estimator",), "wind estimator")

    def _has_controllers(self) -> bool:
        """Also refuses the keys that then mean nothing."""
        case, engine = self.case, self.engine.entry
        assert issubclass(engine.plugin, Engine)
        if not engine.plugin.prescribed:
            if case.turbine is None:
                raise InputError(
                    f"{self.place('turbine')}: this key is required, unless the engine is "
                    "'platform'. Add it."
                )
            return True
        needless = ["feedback", "wrappers", "feedforward", "events", "supervisor", "wind_estimator"]
        needless += ["sensors"] + [*_OF_A_TURBINE, "air_density"] * (case.turbine is None)
        for key in needless:
            if getattr(case, key) not in (None, "none", (), {}, False):
                raise InputError(
                    f"{self.place(key)}: the {engine.name} engine runs no turbine. Remove this key."
                )
        return False

    def _lidar(self, section: LidarSection) -> LidarParts:
        device = self.choose(section.device, ("lidar", "device"), "lidar device")
        assert issubclass(device.entry.plugin, LidarDevice)
        choice = section.processor or device.entry.plugin.default_processor
        chain = self._screened(self._chain(section.chain), section)
        processor = self.choose(choice, ("lidar", "processor"), *PROCESSOR_KINDS)
        if issubclass(plugin := processor.entry.plugin, Reconstruction):
            with self.blame("lidar", "processor"):
                name = processor.entry.name
                if self.feedforward:
                    raise InputError(f"'{name}' gives no REWS for the feedforward. Choose another.")
                for entry in (part.entry for part in chain if plugin.corrects):
                    if getattr(entry.plugin, "corrects", None) == plugin.corrects:
                        raise InputError(
                            f"'{name}' corrects for {plugin.corrects} itself. Take '{entry.name}' "
                            "out of the chain."
                        )
        return LidarParts(device, chain, processor, section.motion_sensor, section.keep_record)

    def place(self, *key: str | int) -> str:
        own, depth = self.load_case_keys, 0
        for step in key:
            if not (isinstance(own, dict) and step in own):
                break
            own, depth = own[step], depth + 1
        if self.dlc and depth and (depth == len(key) or not isinstance(own, dict) or depth > 1):
            key = "load_cases", self.dlc, *key
        return self.source.place(key, self.name)

    @contextmanager
    def blame(self, *key: str | int) -> Iterator[None]:
        """Opens the message of an `InputError` in the block with the place of `key`."""
        try:
            yield
        except InputError as error:
            raise InputError(f"{self.place(*key)}: {error}") from None

    def check(self, model: type[_Model], given: Any, key: Key) -> _Model:
        return validate(model, given, self.source.folder, lambda inner: self.place(*key, *inner))

    def choose(self, choice: Any, key: Key, *kinds: str) -> Part:
        """The plugin that is written as `name`, or as `{name: {setting: value}}`."""
        with self.blame(*key):
            if isinstance(choice, str):
                choice = {choice: None}
            if not (isinstance(choice, dict) and len(choice) == 1):
                raise InputError(
                    f"should be one {kinds[0]}, as NAME or as {{NAME: {{SETTING: VALUE}}}}, not "
                    f"{choice!r:.80}."
                )
            ((name, settings),) = choice.items()
            entry = self.registry.find(name, *kinds)
        checked = self.check(
            entry.plugin.Settings, {} if settings is None else settings, (*key, name)
        )
        return Part(entry, checked, f"{self.place(*key)} ({name})")

    def _screened(self, chain: tuple[Part, ...], section: LidarSection) -> tuple[Part, ...]:
        """With outliers rejected before any other correction, unless the case says otherwise."""
        given, key = section.screening, ("lidar", "screening")
        if own := [x for x in chain if getattr(x.entry.plugin, "screens", False)]:
            if given is not True:
                raise InputError(
                    f"{self.place(*key)}: the chain has '{own[0].entry.name}'. Remove one."
                )
            return chain
        if given is False:
            return chain
        entry = self.registry.find("screening", "lidar correction")
        settings = self.check(entry.plugin.Settings, {} if given is True else given, key)
        stages = sum(issubclass(part.entry.plugin, LidarStage) for part in chain)
        return *chain[:stages], Part(entry, settings, self.place(*key)), *chain[stages:]

    def _chain(self, choices: tuple[Any, ...]) -> tuple[Part, ...]:
        chain = [
            self.choose(choice, ("lidar", "chain", i), *CHAIN_KINDS)
            for i, choice in enumerate(choices)
        ]
        names = [part.entry.name for part in chain]

        def phase(part: Part) -> int:
            plugin = part.entry.plugin
            return (0 if plugin.aims else 1) if issubclass(plugin, LidarStage) else 2

        for index, part in enumerate(chain):
            plugin, name = part.entry.plugin, part.entry.name
            with self.blame("lidar", "chain", index):
                if index and phase(part) < phase(chain[index - 1]):
                    order = ", ".join(part.entry.name for part in sorted(chain, key=phase))
                    raise InputError(
                        f"'{name}' cannot come after '{names[index - 1]}': the lidar moves, then "
                        f"measures, and only then corrects. Use the order [{order}]."
                    )
                if issubclass(plugin, LidarCorrection) and plugin.corrects:
                    if plugin.corrects not in names:
                        raise InputError(
                            f"'{name}' has nothing to correct. Put '{plugin.corrects}' before it."
                        )
                    if names.count(name) > 1:
                        raise InputError(f"'{name}' would correct twice. Keep one.")
        return tuple(chain)

    def _actuator(
        self, turbine: Turbine | None, offline: bool
    ) -> tuple[Part | None, ActuatorSource, float]:
        """Our actuator, whose actuator acts, and its lag if it is not ours."""
        if turbine is None:
            return None, "none", 0.0
        in_controller, decks_own = None, True
        if self.feedback:
            controller = self.feedback.entry.plugin
            assert issubclass(controller, Feedback)
            decks_own = controller.is_decks_own(self.feedback.settings)
            with suppress(InputError) if offline else self.blame("feedback"):
                in_controller = controller.own_actuator_delay(self.feedback.settings, turbine)
        in_deck = turbine.deck.actuator_delay
        as_it_is = self.is_deck and decks_own
        default = (
            "none"
            if as_it_is or in_controller is not None or in_deck is not None
            else "second-order"
        )
        part = self.choose(self.case.actuator or default, ("actuator",), "actuator")
        assert issubclass(part.entry.plugin, Actuator)
        if not part.entry.plugin.passes_demand_on:
            return part, "harness", 0.0
        if in_deck is not None:
            return part, "deck", in_deck
        return (part, "none", 0.0) if in_controller is None else (part, "controller", in_controller)

    def machine(
        self,
        turbine: Turbine | None,
        duration: float,
        *,
        offline: bool = False,
        supervised: bool = False,
    ) -> Machine:
        """An `offline` one only processes lidar data, so its controller's files may be absent."""
        case, wrappers = self.case, self._supervised(supervised)
        current, has_own_waves = case.current, self.is_deck and not case.waves
        follows = current and current.speed and current.direction_deg is None
        if follows and has_own_waves and turbine and turbine.deck.has_waves:
            raise InputError(
                f"{self.place('current')}: in a deck's own sea it needs a 'direction_deg'. Add it."
            )
        with self.blame("channels"):
            channels = with_sections(case.channels, turbine, self.engine)
        return Machine(
            turbine,
            self.engine,
            self.lidar,
            self.feedback,
            wrappers,
            self.feedforward,
            *self._actuator(turbine, offline),
            waves=next(case.waves.states()) if case.waves else None if self.is_deck else STILL,
            duration=duration,
            discard=case.discard,
            channels=channels,
            output_step=case.output_step,
            keep_inputs=case.keep_inputs,
            wind_estimator=self._wind_estimator(wrappers),
            compiles=case.compile,
            sensors=case.sensors.errors(turbine) if case.sensors and turbine else {},
            current=current,
        )
