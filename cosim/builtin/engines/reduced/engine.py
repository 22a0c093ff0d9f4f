"""The twin's side of the loop."""

from typing import TYPE_CHECKING, Any, Literal

import numpy as np
from pydantic import Field

from cosim.api import Control, DemandSignals, Engine, MachineState, Memory, Sensors, compiled_method
from cosim.builtin.engines.reduced import dynamics, hydrodynamics
from cosim.builtin.engines.reduced.airfoil import airfoil_tables
from cosim.builtin.engines.reduced.full_model import full_memory
from cosim.builtin.engines.reduced.limits import check_duty, unchecked
from cosim.builtin.engines.reduced.member_drag import strips_in
from cosim.builtin.engines.reduced.section_channels import (
    named_loads,
    refuse_absent_section,
    section_channels,
)
from cosim.builtin.engines.reduced.sections import FLOWS, SECTION_LIMIT, build_sections
from cosim.builtin.engines.reduced.solver import set_time_step
from cosim.builtin.importing.coverage import CURRENT, VORTEX
from cosim.builtin.mechanics import layout, structure
from cosim.builtin.mechanics.current_loads import has_members, steady_load
from cosim.builtin.mechanics.mooring import build_lines
from cosim.builtin.mechanics.statics import at_rest
from cosim.core.arrays import Array
from cosim.core.channel_names import find
from cosim.core.errors import InputError, suggest
from cosim.core.files.series import Series
from cosim.core.settings import PluginSettings
from cosim.physics.motion.pose import Pose
from cosim.physics.turbine.model import Turbine
from cosim.physics.turbine.steady import OperatingPoint
from cosim.physics.wind.field import WindField, steady_wind

if TYPE_CHECKING:
    from cosim.core.state_space import StateSpace

SWAP_SIZE = 3500


def new_swap(turbine: Turbine, time_step: float, nominal: Turbine | None = None) -> Array:
    """The records that stay as they are during a run."""
    swap, density = np.zeros(SWAP_SIZE, np.float32), turbine.aerodynamics.air_density
    own = {3: time_step, 28: 1, 35: 1, 61: layout.BLADES, 62: 300, 63: 165, 95: density}
    own[37] = -np.radians(turbine.deck.siting.north_deg)
    for record, value in ((nominal or turbine).rated_records | own | {129: SWAP_SIZE}).items():
        swap[record - 1] = value
    return swap


class Reduced(Engine):
    """Tower, drivetrain, blades and substructure, driven by blade elements and waves."""

    has_brake = has_lock = has_current = True

    class Settings(PluginSettings):
        time_step: float = Field(0.025, ge=0.001, le=0.05, description="s")
        model: Literal["basic", "full"] | None = Field(
            None,
            description="`full` adds large blade deflections and vortex lift, and is the default "
            "with events, section loads or a mass imbalance",
        )

    @classmethod
    def traits(cls, settings: Any) -> dict[str, Any]:
        return {"twin": True}

    def prepare(self) -> None:
        turbine = self.setup.turbine
        if turbine.unsupported:
            raise InputError(
                f"the twin (engine: reduced) cannot represent {'; '.join(turbine.unsupported)}, "
                f"which {turbine.name} has. Use 'engine: openfast'."
            )
        if max(len(turbine.rotor.sections.span), len(turbine.rotor.polars)) > SECTION_LIMIT:
            raise InputError(
                f"{turbine.name} has over {SECTION_LIMIT} sections or polars a blade. Use fewer, "
                "or 'engine: openfast'."
            )
        self._check_sea()
        hydrodynamics.check_current(turbine, self.setup.current)
        self.of_current = steady_load(turbine, self.setup.current)
        check_duty(self.setup.duty, turbine)
        self.channels = layout.CHANNELS | (layout.OFFSHORE_CHANNELS if turbine.substructure else {})
        if turbine.platform:
            self.channels |= dict.fromkeys(turbine.platform.fairlead_channels, "N")
        known = [*self.channels, *(["Wave1Elev"] if turbine.substructure else [])]
        self.sections = self._sections_asked(known)
        self.channel_count = len(known) + len(self.sections)
        needs = [*self.sections, *self.setup.mismatch.changes(("mass_imbalance",))]
        if needs and self.settings.model == "basic":
            raise InputError(f"the twin's basic model has no '{needs[0]}'. Remove 'model: basic'.")
        by_default = bool(needs) or self.setup.duty.has_events
        self.is_full = self.settings.model == "full" if self.settings.model else by_default
        self.time_step = self.control_step = self.settings.time_step

    def _sections_asked(self, known: list[str]) -> dict[str, str]:
        """The further channels that the case asks for, with their units."""
        turbine, asked = self.setup.turbine, {}
        further = [name for name in self.setup.channels if not find(name, known)]
        offered = section_channels(turbine) if further else []
        for name in further:
            if not (found := find(name, offered)):
                refuse_absent_section(name, turbine)
                raise InputError(
                    f"the twin has no channel '{name}'; the openfast engine may. "
                    + suggest(name, [*known, *offered])
                )
            asked[found.name] = "kN-m" if "M" in found.name else "kN"
        return asked

    def _check_sea(self) -> None:
        turbine, sea = self.setup.turbine, self.setup.sea
        if sea is None and turbine.deck.has_waves:
            raise InputError(
                "the twin cannot repeat the deck's own sea. Give the sea under 'waves', "
                "for both engines, or 'waves: still'."
            )
        if sea is None or sea.is_still:
            return
        if turbine.platform:
            hydrodynamics.check_direction(turbine.platform, sea)
        elif not (turbine.monopile and turbine.monopile.strips):
            raise InputError(f"{turbine.name} does not stand in water. Remove 'waves'.")

    def _build(self, wind: WindField, duration: float, *, linear: bool = False) -> Any:
        """For a `linear` model, it has no waves and no radiation memory."""
        turbine, time_step = self.setup.turbine, self.time_step
        models, states = structure.shared_model(turbine), np.zeros(1, layout.STATE)
        sections = build_sections(turbine)
        swap = new_swap(turbine, time_step, self.setup.nominal_turbine)
        duty, induction = self.setup.duty, turbine.induction.reshape(-1, 2)
        if duty.only_idles:  # as on OpenFAST: a rotor at rest has no wake
            induction = np.zeros_like(induction)
        models["free"][0, layout.GENERATOR] = not duty.locked
        if linear or not has_members(turbine):  # which meet the current at each step
            hydrodynamics.add_current(models[0], *self.of_current)
        self.time = np.arange(round(duration / time_step) + 1) * time_step
        self.record = np.zeros((len(self.time), len(self.channels)))
        self.waves = hydrodynamics.wave_record(
            turbine, None if linear else self.setup.sea, self.time, self.setup.current
        )
        pairs, kernels = hydrodynamics.radiation_kernels(turbine, time_step)
        tower = structure.build_tower_sections(turbine)
        twin = Memory(
            model=models,
            state=states,
            blades=np.zeros(layout.BLADES, layout.BLADE),
            sections=sections,
            section_count=len(turbine.rotor.sections.span),
            tower_sections=tower,
            heights=np.append(tower["height"], turbine.hub_height),
            winds=np.zeros((len(tower) + 1, 3)),
            slice_winds=np.zeros((2, len(tower) + 1, 3)),
            flows=np.zeros((layout.BLADES, len(sections)), FLOWS),
            induction=induction,
            braked_inertia=structure.braked_inertia(models[0]),
            polars=airfoil_tables(turbine.rotor.polars),
            lines=build_lines(turbine),
            members=strips_in(turbine, self.setup.sea, self.setup.current, linear=linear),
            waves=self.waves,
            pairs=pairs[:0] if linear else pairs,
            kernels=kernels,
            history=np.zeros((6, kernels.shape[1] + len(self.time)), np.float32),
            air=Memory(**wind.at_turbine()._asdict()),
            swap=swap,
            record=self.record,
        )
        self.demand = DemandSignals(layout.BLADES)  # of the type that the loop will pass
        offsets = np.radians(self.setup.mismatch.pitch_offsets_deg(layout.BLADES))
        twin.blades["offset"] = offsets
        twin.blades["offset_cosine"], twin.blades["offset_sine"] = np.cos(offsets), np.sin(offsets)
        share = self.setup.mismatch.mass_imbalance
        self.full = full_memory(twin, turbine, share) if self.is_full and not linear else None
        step = dynamics.step(
            twin,
            self.demand,
            offshore=bool(turbine.substructure),
            brakes=duty.brakes,
            full=self.full,
        )
        self.memory: Any = Memory(state=states, step=step)
        states["wind_slice"] = np.nan
        return twin

    def launch(self, wind: WindField, initial: OperatingPoint, control: Control) -> None:
        twin, self.wind = self._build(wind, self.setup.duration), wind
        self._settle(twin, initial, self.setup.azimuth, wind)
        self.sensors = Sensors(twin.swap.data)
        control(self.sensors)
        twin.swap[0] = 1

    def linearize(self, point: OperatingPoint) -> "StateSpace":
        from cosim.builtin.engines.reduced.linear import AZIMUTHS, SPANS, Linearisation, flutters

        turbine = self.setup.turbine
        wind = steady_wind(point.wind_speed, turbine.hub_height)
        for span in SPANS:
            twin, channels = self._build(wind, self.time_step, linear=True), [*self.channels]
            model = Linearisation(twin, self.memory.step, self.demand, channels, turbine, span)
            for azimuth in AZIMUTHS:
                self._settle(twin, point, azimuth, wind)
                model.add(azimuth, point.rotor_speed)
            if not flutters(system := model.mean()):
                break
        return system

    def _settle(self, twin: Any, initial: OperatingPoint, azimuth: float, wind: WindField) -> None:
        """Bends the structure until it is at rest under the first loads.

        A floater is too slow to follow those, so it starts where the steady thrust puts it.
        """
        turbine, model, state = self.setup.turbine, twin.model[0], twin.state[0]
        self.demand.pitch[:] = self.setup.duty.idle_pitch or initial.pitch
        self.demand.torque = initial.torque * turbine.torque_factor
        state["position"][layout.GENERATOR] = azimuth
        state["velocity"][layout.GENERATOR] = initial.rotor_speed
        bends = model["free"] * model["stiffness"].diagonal()
        if turbine.platform:
            state["position"][: layout.SUPPORT] = at_rest(
                turbine, initial, wind, self.of_current[0]
            )
            bends[layout.SURGE : layout.SUPPORT] = 0
        elastic = np.flatnonzero(bends)
        compliance = np.linalg.inv(model["stiffness"][np.ix_(elastic, elastic)])
        set_time_step(model, 0.0)
        for _ in range(20):
            state["position"][elastic] += 0.5 * compliance @ state["residual"][elastic]
            self.memory.step(self.demand)
        set_time_step(model, self.time_step)

    @compiled_method
    def advance(memory: Any, stride: Any, control: Any) -> None:
        state, signals, machine = memory.state[0], stride.signals, stride.machine
        for _ in range(stride.steps):
            memory.step(signals.demand)
            signals.sensors.time = state.time
            control(signals)
        pose = machine.nacelle
        for i in range(3):
            pose.position[i], pose.velocity[i] = state.top[i], state.top_velocity[i]
            pose.angular_velocity[i] = state.angular_velocity[i]
            machine.pitch[i] = signals.sensors.pitch[i]
            for j in range(3):
                pose.rotation[i, j] = state.rotation[i, j]
        machine.azimuth, machine.rotor_speed = signals.sensors.azimuth, signals.sensors.rotor_speed

    def state(self) -> MachineState:
        state, sensors = self.memory.state[0], self.sensors
        names = "top", "rotation", "top_velocity", "angular_velocity"
        pose = Pose(*(np.array(state[name]) for name in names))
        return MachineState(pose, sensors.azimuth, sensors.rotor_speed, sensors.pitch)

    def outputs(self) -> Series:
        channels: dict[str, Array] = dict(zip(self.channels, self.record.T, strict=True))
        if self.full is not None:
            loads = named_loads(self.full.record, self.setup.turbine, channels)
            channels |= {x: loads[x] for x in (*self.channels, *self.sections) if x in loads}
        if upright := self.setup.turbine.deck.siting.upright_azimuth_deg:
            channels["Azimuth"] = (channels["Azimuth"] + upright) % 360
        series = Series(self.time, channels, self.channels | self.sections)
        if self.setup.turbine.substructure:
            series.add("Wave1Elev", "m", self.waves[:, -1] if len(self.waves) else 0 * self.time)
        return series

    def derived(self) -> dict[str, Any]:
        turbine = self.setup.turbine
        channels: dict[str, Array] = dict(zip(self.channels, self.record.T, strict=True))
        covered = [VORTEX] * self.is_full + [CURRENT] * bool(self.setup.current)
        return {
            "left_out": [x for x in turbine.left_out if x not in covered],
            "model": "full" if self.is_full else "basic",
            "unchecked": unchecked(Series(self.time, channels, self.channels), self.wind, turbine),
        }
