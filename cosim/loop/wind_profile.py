"""Fits shear and direction to a lidar's speeds, whatever its processor.

A beam along d measures u = U·(z/z_hub)^α·(1 − tan ψ·d_y/d_x + tan φ·d_z/d_x) over −d_x, ψ being the
direction and φ the inflow angle, so ln u is nearly linear in α, tan ψ and tan φ. Samples are binned
by the time at which their air reaches the rotor, and a window centred on the wanted time is fitted.
It has no lag, since the lidar has already seen the air on both sides of that time. The inflow angle
looks like shear to a single gate; it is learnt slowly, from how the gates along a beam differ.
"""

import math
from typing import Any

import numpy as np

from cosim.contract.plugin import Hardware
from cosim.core.arrays import kernel
from cosim.core.native.memory import Link, Memory, compiled_method

BIN_TIME, BINS = 0.5, 512
WINDOW = 1.5
"""s, the standard deviation of the window."""
TRAVEL_TIME, INFLOW_TIME = 60.0, 600.0
"""s over which the mean wind and the inflow angle are learnt."""
LEAST_SPREAD = 0.03
"""The standard deviation that a cause must have of its own, among the samples, to be told."""
LEAST_INFLOW_SPREAD = 0.02
SLOWEST = 3.0
"""m/s at which air is taken to travel, at the least."""
ONE, HEIGHT, SIDE, RISE, SPEED = range(5)
TERMS = 5


@kernel
def _sweep(sums: Any, term: int, least: float) -> bool:
    """Takes out of all other sums what one term explains, if it has that much spread left."""
    if not sums[term, term] > least:
        return False
    for i in range(TERMS):
        if i != term:
            share = sums[i, term] / sums[term, term]
            for j in range(TERMS):
                sums[i, j] -= share * sums[term, j]
    return True


@kernel
def _learn(fit: Any, measurement: Any) -> None:
    time, terms, slow, bins = measurement.time, fit.terms, fit.slow, fit.bins
    elapsed, fit.time = time - fit.time, time
    fading = math.exp(-elapsed / INFLOW_TIME)
    fit.weight *= math.exp(-elapsed / TRAVEL_TIME)
    for i in range(TERMS):
        for j in range(TERMS):
            slow[i, j] *= fading
    for gate in range(len(measurement.speeds)):
        speed = measurement.speeds[gate] * fit.projection[measurement.beam]
        if not (measurement.valid[gate] and speed > 0.5):
            continue
        fit.weight += 1
        fit.speed += (speed - fit.speed) / fit.weight
        arrival = time + fit.distances[measurement.beam, gate] / max(fit.speed, SLOWEST)
        fit.horizon = max(fit.horizon, arrival)
        number = max(int(arrival / BIN_TIME), 0)
        slot, own = number % BINS, terms[measurement.beam, gate]
        kept, fit.numbers[slot] = fit.numbers[slot] == number, number
        own[SPEED] = math.log(speed)
        for i in range(TERMS):
            for j in range(TERMS):
                slow[i, j] += own[i] * own[j]
                bins[slot, i, j] = kept * bins[slot, i, j] + own[i] * own[j]


@kernel
def _slope(fit: Any, sums: Any, wanted: int, others: int, least: float) -> float:
    """Of the log speed on one term, once the terms before `others` are allowed for; or NaN."""
    work, count = fit.work, sums[ONE, ONE]
    for i in range(TERMS):
        for j in range(TERMS):
            work[i, j] = sums[i, j]
    for term in range(others):
        if term != wanted:
            _sweep(work, term, 1e-9 * count)
    if not work[wanted, wanted] > least * least * count:
        return math.nan
    return work[wanted, SPEED] / work[wanted, wanted]


@compiled_method
def _update(fit: Any, measurement: Any) -> None:
    _learn(fit, measurement)
    sums, middle = fit.sums, (measurement.time + fit.lead) / BIN_TIME - 0.5
    for i in range(TERMS):
        for j in range(TERMS):
            sums[i, j] = 0.0
    reach = 3.5 * WINDOW / BIN_TIME
    for number in range(max(int(middle - reach), 0), int(middle + reach) + 2):
        if fit.numbers[number % BINS] == number:
            weight = math.exp(-0.5 * ((number - middle) * BIN_TIME / WINDOW) ** 2)
            for i in range(TERMS):
                for j in range(TERMS):
                    sums[i, j] += weight * fit.bins[number % BINS, i, j]
    inflow = _slope(fit, fit.slow, RISE, RISE, LEAST_INFLOW_SPREAD)
    for i in range(SPEED if math.isfinite(inflow) else 0):
        sums[i, SPEED] -= inflow * sums[i, RISE]
    enough = sums[ONE, ONE] > 1
    fit.shear = _slope(fit, sums, HEIGHT, RISE, LEAST_SPREAD) if enough else math.nan
    fit.direction = math.atan(_slope(fit, sums, SIDE, RISE, LEAST_SPREAD)) if enough else math.nan


def wind_profile(hardware: Hardware, lead: float, measurement: Any) -> tuple[Any, Link]:
    """A memory with `shear`, `direction` and `horizon`, and the link that updates it each shot.

    The horizon is the time at which the farthest air that was measured reaches the rotor.
    """
    lidar, turbine = hardware.lidar, hardware.turbine
    places, (x, y, z) = lidar.gate_positions - turbine.apex, lidar.directions.T
    # A beam that hardly looks upwind says nothing of the wind's speed.
    projection = np.where(x < -0.1, -1 / np.minimum(x, -0.1), 0.0)
    terms = np.ones((lidar.beams, lidar.gates, TERMS))
    terms[..., HEIGHT] = np.log(np.maximum(1 + places[..., 2] / turbine.hub_height, 0.01))
    terms[..., SIDE], terms[..., RISE] = (y * projection)[:, None], (-z * projection)[:, None]
    slow, sums, work = np.zeros((3, TERMS, TERMS))
    fit = Memory(
        **dict.fromkeys(("shear", "direction"), math.nan),
        **dict.fromkeys(("time", "horizon", "speed", "weight"), 0.0),
        lead=float(lead),
        projection=projection,
        distances=-places[..., 0],
        terms=terms,
        bins=np.zeros((BINS, TERMS, TERMS)),
        numbers=np.full(BINS, -1, np.int64),
        slow=slow,
        sums=sums,
        work=work,
    )
    return fit, Link.to_compiled(_update, fit, measurement)
