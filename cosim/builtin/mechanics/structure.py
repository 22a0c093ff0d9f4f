"""Builds the modal model of a turbine, from the assumed modes that ElastoDyn uses."""

from typing import Any

import numpy as np
from numpy.polynomial import Polynomial

from cosim.builtin.mechanics import layout
from cosim.builtin.mechanics.layout import GENERATOR, PITCH, RIGID, ROLL, SUPPORT, SURGE, TWIST, YAW
from cosim.core.arrays import Array
from cosim.physics.turbine.definition import Mode, Rotor
from cosim.physics.turbine.induction import section_lengths
from cosim.physics.turbine.model import Turbine

X, Y, Z = np.eye(3)

_built: dict[str, Any] = {}


def _foot_height(turbine: Turbine) -> float:
    """m from the point about which the substructure turns up to the tower's base."""
    return turbine.tower.base - turbine.substructure.height if turbine.substructure else 0.0


def _shape(mode: Mode, length: float) -> Polynomial:
    return Polynomial([0, 0, *mode.shape], domain=[0, length], window=[0, 1])


def _beyond(values: Array) -> Array:
    """For each element, the sum over those beyond it and half of itself."""
    return np.cumsum(values[::-1])[::-1] - values / 2


def _bending(
    modes: tuple[Mode, ...], length: float, along: Array, mass: Array, rigidity: Array
) -> tuple[Array, Array]:
    """Stiffness and damping of modes in one plane. Damping ratios refer to the bare beam."""
    shapes = [_shape(mode, length) for mode in modes]
    curvature = np.array([shape.deriv(2)(along) for shape in shapes])
    tuning = np.sqrt([mode.stiffness_factor for mode in modes])
    stiffness = (
        np.outer(tuning, tuning) * (curvature * rigidity @ curvature.T) * length / len(along)
    )
    frequency = np.sqrt(np.diag(stiffness) / [mass @ shape(along) ** 2 for shape in shapes])
    return stiffness, 2 * stiffness * np.array([mode.damping for mode in modes]) / frequency


def support_motion(turbine: Turbine, heights: Array, derivative: int = 0) -> Array:
    """(heights, SUPPORT, 3) displacement of the tower's axis for each coordinate, or its slope."""
    tower = turbine.tower
    length = tower.top - tower.base
    along = np.clip(heights - tower.base, 0, length)
    whole, lever = Polynomial([1]), Polynomial([_foot_height(turbine), 1])
    shapes = [*(_shape(mode, length) for mode in tower.modes), *[whole] * 3, *[lever] * 3]
    values = np.array([shape.deriv(derivative)(along) for shape in shapes]).T
    return values[:, :, None] * np.array([X, X, Y, Y, X, Y, Z, -Y, X, 0 * Z])


def blade_shapes(rotor: Rotor, span: Array) -> tuple[Array, Array]:
    """(span, modes, 2) displacement and slope. Each mode bends about the twisted principal axes."""
    length = rotor.radius - rotor.hub_radius
    fine = np.linspace(0, length, 401)
    middles = (fine[1:] + fine[:-1]) / 2
    twist = np.radians(np.interp(middles, rotor.elements.span, rotor.elements.twist_deg))
    flap, edge = [np.cos(twist), -np.sin(twist)], [np.sin(twist), np.cos(twist)]
    curvature = np.array([flap, flap, edge]) * np.array(
        [[_shape(mode, length).deriv(2)(middles)] for mode in rotor.modes]
    )
    start = ((0, 0), (0, 0), (1, 0))
    slope = np.pad(np.cumsum(curvature, axis=2) * fine[1], start)
    shape = np.pad(np.cumsum(slope[..., 1:] + slope[..., :-1], axis=2) * fine[1] / 2, start)
    shape, slope = (
        np.apply_along_axis(lambda row: np.interp(span, fine, row), 2, curves).transpose(2, 0, 1)
        for curves in (shape, slope)
    )
    return shape, slope


def blade_shortening(rotor: Rotor, span: Array) -> Array:
    """(span, modes, modes): bending draws a point in by half of this form in the amplitudes."""
    fine = np.linspace(0, rotor.radius - rotor.hub_radius, 201)
    slope = blade_shapes(rotor, (fine[1:] + fine[:-1]) / 2)[1]
    sums = np.cumsum(np.einsum("ekc,elc->kle", slope, slope), axis=2) * fine[1]
    at = np.apply_along_axis(lambda row: np.interp(span, fine, np.append(0, row)), 2, sums)
    return at.transpose(2, 0, 1)


def _add_blades(model: Any, turbine: Turbine) -> None:
    rotor, elements = turbine.rotor, turbine.rotor.elements
    length, span = rotor.radius - rotor.hub_radius, np.array(elements.span)
    step, radius = length / len(span), rotor.hub_radius + span
    mass = np.array(elements.mass_per_length) * step
    shape, slope = blade_shapes(rotor, span)

    model["mode_mass"] = np.einsum("e,ekc->kc", mass, shape)
    model["mode_moment"] = np.einsum("e,ekc->kc", mass * radius, shape)
    model["mode_products"] = np.einsum("e,ekc,eld->kcld", mass, shape, shape)
    for name, pull in (("spin_stiffness", mass * radius), ("weight_stiffness", mass)):
        model[name] = np.einsum("e,ekc,elc->kl", _beyond(pull) * step, slope, slope)
    model["root_moment_mass"], model["root_moment_inertia"] = mass @ span, mass @ (span * radius)
    model["blade_moment"], model["blade_inertia"] = mass @ radius, mass @ radius**2
    model["hub_moment"] = rotor.hub_mass * rotor.hub_offset
    model["tip_shape"] = blade_shapes(rotor, np.array([length]))[0][0]

    flap = _bending(rotor.modes[:2], length, span, mass, np.array(elements.flap_stiffness))
    edge = _bending(rotor.modes[2:], length, span, mass, np.array(elements.edge_stiffness))
    for first in range(RIGID, layout.SIZE, layout.BLADE_MODES):
        own = slice(first, first + 3)
        model["mass"][own, own] = np.einsum("kclc->kl", model["mode_products"])
        model["free"][own] = [mode.free for mode in rotor.modes]
        for name, in_flap, in_edge in zip(("stiffness", "damping"), flap, edge, strict=True):
            model[name][first : first + 2, first : first + 2] = in_flap
            model[name][first + 2, first + 2] = in_edge.item()


def _rotor_masses(turbine: Turbine) -> tuple[Array, Array]:
    """Point masses of hub and blades, and their places from the apex, at any one azimuth."""
    rotor, shaft = turbine.rotor, turbine.shaft
    cone, azimuth = np.radians(rotor.cone_deg), 2 * np.pi / 3 * np.arange(3)[:, None]
    radial = np.cos(azimuth) * np.cross(shaft, Y) - np.sin(azimuth) * Y
    radius = rotor.hub_radius + np.array(rotor.elements.span)
    places = (np.cos(cone) * radial + np.sin(cone) * shaft)[:, None] * radius[:, None]
    mass = (
        np.array(rotor.elements.mass_per_length) * (rotor.radius - rotor.hub_radius) / len(radius)
    )
    return (
        np.append(np.tile(mass, 3), rotor.hub_mass),
        np.vstack([places.reshape(-1, 3), rotor.hub_offset * shaft]),
    )


def _add_rigid_parts(model: Any, turbine: Turbine) -> None:
    """Tower, nacelle and the undeflected rotor. With three blades none depends on azimuth."""
    tower, nacelle, drivetrain, shaft = (
        turbine.tower,
        turbine.nacelle,
        turbine.drivetrain,
        turbine.shaft,
    )
    top, turning = model["top_motion"], model["turning"]
    top[:SUPPORT] = support_motion(turbine, np.array([tower.top]))[0]
    turning[:SUPPORT] = np.cross(Z, support_motion(turbine, np.array([tower.top]), 1)[0])
    turning[YAW] = Z
    nodding = turning.copy()
    model["apex_motion"] = top + np.cross(nodding, turbine.apex)
    turning[[GENERATOR, TWIST]] = shaft

    heights, length = np.array(tower.elements.height), tower.top - tower.base
    tower_mass = np.array(tower.elements.mass_per_length) * length / len(heights)
    rotor_mass, rotor_places = _rotor_masses(turbine)
    mass = np.concatenate([tower_mass, [nacelle.yaw_bearing_mass, nacelle.mass], rotor_mass])
    motion = np.concatenate(
        [
            np.pad(support_motion(turbine, heights), ((0, 0), (0, RIGID - SUPPORT), (0, 0))),
            [top, top + np.cross(nodding, nacelle.mass_centre)],
            model["apex_motion"] + np.cross(turning, rotor_places[:, None]),
        ]
    )
    hub_spin, generator_spin = turning @ shaft, nodding @ shaft
    generator_spin[GENERATOR] = drivetrain.gear_ratio
    model["mass"][:RIGID, :RIGID] = (
        np.einsum("p,pic,pjc->ij", mass, motion, motion)
        + turbine.rotor.hub_inertia * np.outer(hub_spin, hub_spin)
        + drivetrain.generator_inertia * np.outer(generator_spin, generator_spin)
    )
    x, y, _ = nacelle.mass_centre
    model["mass"][YAW, YAW] += nacelle.yaw_inertia - nacelle.mass * (x * x + y * y)
    model["rotor_inertia"] = model["mass"][TWIST, TWIST]
    model["weight"][:RIGID] = -turbine.gravity * mass @ motion[:, :, 2]

    for modes, rigidity in (
        (slice(0, 2), tower.elements.fore_aft_stiffness),
        (slice(2, 4), tower.elements.side_side_stiffness),
    ):
        model["stiffness"][modes, modes], model["damping"][modes, modes] = _bending(
            tuple(list(tower.modes)[modes]),
            length,
            heights - tower.base,
            tower_mass,
            np.array(rigidity),
        )
    # Weight softens the tower: whatever it carries sinks as it bends, and leans as the top tilts.
    carried = _beyond(tower_mass) + mass[len(heights) :].sum()
    slope = support_motion(turbine, heights, 1)
    sinking = np.einsum("e,eic,ejc->ij", carried * length / len(heights), slope, slope)
    raised = (
        nacelle.mass * nacelle.mass_centre[2] + rotor_mass @ (rotor_places + turbine.apex)[:, 2]
    )
    leaning = raised * nodding[:SUPPORT, :2] @ nodding[:SUPPORT, :2].T
    model["stiffness"][:SUPPORT, :SUPPORT] -= turbine.gravity * (sinking + leaning)

    model["stiffness"][TWIST, TWIST] = drivetrain.stiffness
    model["damping"][TWIST, TWIST] = drivetrain.damping
    model["free"][: layout.TOWER_MODES] = [mode.free for mode in tower.modes]
    model["free"][[GENERATOR, TWIST]] = True, drivetrain.twists


def _add_substructure(model: Any, turbine: Turbine) -> None:
    model["carried_mass"] = model["mass"][:RIGID, :RIGID]
    model["carried_stiffness"][:SUPPORT] = model["stiffness"][:SUPPORT, :RIGID]
    if not (body := turbine.substructure):
        return
    own = slice(SURGE, SUPPORT)
    weight = turbine.gravity * model["mass"][SURGE, SURGE]
    model["stiffness"][[ROLL, PITCH], [ROLL, PITCH]] -= weight * _foot_height(turbine)
    for name in ("mass", "damping", "stiffness"):
        model[name][own, own] += getattr(body, name)
    model["offshore"], model["free"][own], model["own_load"] = True, body.free, body.load
    if turbine.platform:
        model["quadratic_damping"] = turbine.platform.quadratic_damping


def shared_model(turbine: Turbine) -> Any:
    """A copy of `build_model`'s, which is built once for the runs of one turbine."""
    if (numbers := turbine.model_dump_json()) not in _built:
        _built.clear()
        _built[numbers] = build_model(turbine)
    return _built[numbers].copy()


def build_model(turbine: Turbine) -> Any:
    """An array of one `layout.MODEL`."""
    models = np.zeros(1, layout.MODEL)
    model, aerodynamics, outline = models[0], turbine.aerodynamics, turbine.tower.sections
    tip_height = turbine.hub_height - turbine.rotor.radius
    low, high = np.interp([tip_height, turbine.tower.top], outline.height, outline.diameter) / 2
    for name, value in {
        "gravity": turbine.gravity,
        "air_density": aerodynamics.air_density,
        "radius": turbine.rotor.radius,
        "hub_radius": turbine.rotor.hub_radius,
        "cone_cosine": np.cos(np.radians(turbine.rotor.cone_deg)),
        "cone_sine": np.sin(np.radians(turbine.rotor.cone_deg)),
        "foot_height": _foot_height(turbine),
        "hub_height": turbine.hub_height,
        "tower_top": turbine.tower.top,
        "tower_radius_top": high,
        "tower_taper": (low - high) / (turbine.tower.top - tip_height),
        "gear_ratio": turbine.drivetrain.gear_ratio,
        "gearbox_efficiency": turbine.drivetrain.gearbox_efficiency,
        "generator_efficiency": turbine.drivetrain.generator_efficiency,
        "inflow_time_constant": aerodynamics.inflow_time_constant or 0.0,
        "skewed_wake": aerodynamics.skewed_wake,
        "dynamic_inflow": aerodynamics.dynamic_inflow,
        "speed_of_sound": aerodynamics.speed_of_sound,
        "tower_influence": aerodynamics.tower_influence,
        "shaft": turbine.shaft,
        "apex": turbine.apex,
    }.items():
        model[name] = value
    _add_rigid_parts(model, turbine)
    _add_substructure(model, turbine)
    _add_blades(model, turbine)
    return models


def braked_inertia(model: Any) -> float:
    """kg·m² that a torque on the generator meets at once: not the rotor's, if the shaft twists."""
    whole, rotor = model["mass"][GENERATOR, GENERATOR], model["mass"][TWIST, TWIST]
    return float(whole - rotor * model["free"][TWIST])


def build_tower_sections(turbine: Turbine) -> Any:
    given = turbine.tower.sections
    heights = np.array(given.height)
    sections = np.zeros(len(heights), layout.TOWER_SECTION)
    sections["height"] = heights
    sections["drag_area"] = section_lengths(heights) * given.diameter * given.drag
    sections["motion"] = support_motion(turbine, heights)
    return sections if turbine.aerodynamics.tower_drag else sections[:0]
