"""Motion between a sensor's samples, against Matavar (2024) and exact curves."""

import numpy as np
import pytest
from scipy.interpolate import BPoly
from scipy.spatial.transform import Rotation

from cosim.physics.motion.orientation import CURVES
from cosim.physics.motion.pose import Pose, angles_of, rotation_of, turn_by
from cosim.physics.motion.translation import QuinticFit, QuinticHermite


def test_an_eighth_of_a_turn_about_the_diagonal_has_the_published_angles():
    rotation = turn_by(np.pi / 4 * np.ones(3) / np.sqrt(3))
    assert angles_of(rotation) / np.pi == pytest.approx([0.17864, 0.10054, 0.17864], abs=1e-5)
    assert rotation_of(*np.degrees(angles_of(rotation))) == pytest.approx(rotation)


def test_a_lever_arm_adds_its_swing():
    sensor = Pose(np.zeros(3), np.eye(3), np.zeros(3), np.array([0, 0.01, 0]))
    assert sensor.at(np.array([1, 0.5, 4])).velocity == pytest.approx([0.04, 0, -0.01])


def path(time):
    """(times, 3, 3): position, velocity and acceleration."""
    size, omega = np.array([5, 1, 2]), 2 * np.pi / np.array([1, 10, 12])
    phase = np.outer(time, omega)
    return np.stack([size * omega**n * np.sin(phase + n * np.pi / 2) for n in range(3)], axis=1)


def test_the_hermite_curve_is_scipys():
    knots, times = np.array([0, 0.3, 0.4, 1.1]), np.linspace(0, 1.1, 50)
    own, other = QuinticHermite(knots, path(knots)), BPoly.from_derivatives(knots, path(knots))
    for derivative in range(3):
        assert own(times, derivative) == pytest.approx(other(times, derivative), abs=1e-9)


@pytest.mark.parametrize(("derivative", "order"), [(0, 6), (1, 5), (2, 4)])
def test_the_hermite_curve_converges(derivative, order):
    times = np.linspace(0, 20, 9973)
    coarse, fine = (
        np.abs(QuinticHermite(knots, path(knots))(times, derivative) - path(times)[:, derivative])
        for knots in (np.linspace(0, 20, 251), np.linspace(0, 20, 501))
    )
    assert np.log2(coarse.max() / fine.max()) == pytest.approx(order, abs=0.1)


def test_the_fit_recovers_a_cubic():
    time = np.arange(1.2, 2.9, 0.2)
    samples = np.stack([time**3, 3 * time**2, 6 * time], axis=1)[..., None]
    fit = QuinticFit(np.array([1.0, 3.0]), time, samples, np.ones(3))
    assert fit.values.ravel() == pytest.approx([1, 3, 6, 27, 27, 18])


def test_the_fits_standard_errors_are_its_scatter_and_weights_lower_them():
    time, knots, noise = np.arange(0, 6.01, 0.04), np.arange(7.0), np.array([0.01, 0.05, 0.4])
    errors = np.random.default_rng(0).standard_normal((len(time), 3, 2000))  # an axis a trial
    samples, times = path(time)[..., 2:] + noise[:, None] * errors, np.array([0, 2.5, 3])
    fit, unweighted = (QuinticFit(knots, time, samples, each) for each in (noise, np.ones(3)))
    assert fit.mean_square_error.mean() == pytest.approx(1, abs=0.01)
    for derivative in range(3):
        scatter = fit(times, derivative).std(axis=1)
        stated = fit.standard_errors(times, derivative).mean(axis=1)
        assert stated == pytest.approx(scatter, rel=0.06)
    assert (fit(times).std(axis=1) < 0.5 * unweighted(times).std(axis=1)).all()


def tumbling(time, size=np.pi / 2):
    """Orientations about a wandering axis, and their body rates from the quaternion's own."""
    half = size / 2 * np.sin(np.pi * time / 8)
    half_rate = size * np.pi / 16 * np.cos(np.pi * time / 8)
    pace = 2 * np.pi / 9
    axis = np.column_stack([np.cos(pace * time), np.sin(pace * time), 0 * time])
    axis_rate, sine, cosine = pace * np.cross([0, 0, 1], axis), np.sin(half), np.cos(half)
    rate = half_rate * axis.T + sine * cosine * axis_rate.T - sine**2 * np.cross(axis, axis_rate).T
    return Rotation.from_rotvec(2 * half[:, None] * axis), 2 * rate.T


def peak_errors(method, step, size=np.pi / 2):
    knots, times = np.arange(-1, 26, step), np.linspace(0, 25, 1999)
    found, rate = CURVES[method](knots, *tumbling(knots, size), times)
    exact, exact_rate = tumbling(times, size)
    return np.array(
        [(found.inv() * exact).magnitude().max(), np.linalg.norm(rate - exact_rate, axis=1).max()]
    )


def differencing_error(order):
    """Of a rate from two samples 0.04 s apart, or from three: Δ·|ω'|/2, or Δ²·|ω''|/6."""
    changes = np.diff(tumbling(np.arange(0, 25, 0.04))[1], order, axis=0)
    return np.linalg.norm(changes, axis=1).max() / (2, 6)[order - 1]


@pytest.mark.parametrize(
    ("method", "orders", "peaks"),
    [
        ("slerp", (2, 1), (2e-4, differencing_error(1))),
        ("squad", (3, 2), (1e-6, differencing_error(2))),
        ("bezier", (4, 3), (8e-9, 6e-7)),
        ("cumulative-cubic", (3, 2), (2e-7, 2e-5)),
        ("cumulative-quintic", (3, 2), (5e-8, 4e-6)),
    ],
)
def test_orientations_and_rates_converge(method, orders, peaks):
    coarse, fine = peak_errors(method, 0.04), peak_errors(method, 0.02)
    assert np.log2(coarse / fine) == pytest.approx(orders, abs=0.1)
    assert coarse == pytest.approx(peaks, rel=0.25)


def test_euler_splines_converge_as_cubic_splines_do_away_from_gimbal_lock():
    coarse, fine = (peak_errors("euler", step, size=0.5) for step in (0.04, 0.02))
    assert np.log2(coarse / fine) == pytest.approx((4, 3), abs=0.1)


@pytest.mark.parametrize("method", CURVES)
def test_a_curves_rate_is_its_own_derivative_between_few_and_uneven_samples(method):
    knots, times = np.array([0, 0.7, 1.1, 2.3, 3]), np.linspace(0.05, 2.95, 30)
    before, now, after = (
        CURVES[method](knots, *tumbling(knots), times + x) for x in (-1e-5, 0, 1e-5)
    )
    assert (before[0].inv() * after[0]).as_rotvec() / 2e-5 == pytest.approx(now[1], abs=1e-6)
    through = CURVES[method](knots, *tumbling(knots), knots)[0]
    assert (through.inv() * tumbling(knots)[0]).magnitude().max() < 1e-12
