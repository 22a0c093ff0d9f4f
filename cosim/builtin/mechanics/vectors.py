"""Three-vectors as tuples, which compiled code keeps in registers."""

import math
from typing import Any

from cosim.core.arrays import kernel

Vector = tuple[float, float, float]


@kernel
def vector(array: Any) -> Vector:
    return array[0], array[1], array[2]


@kernel
def row(matrix: Any, index: int) -> Vector:
    return matrix[index, 0], matrix[index, 1], matrix[index, 2]


@kernel
def store(array: Any, a: Vector) -> None:
    array[0], array[1], array[2] = a


@kernel
def dot(a: Vector, b: Vector) -> float:
    return a[0] * b[0] + a[1] * b[1] + a[2] * b[2]


@kernel
def cross(a: Vector, b: Vector) -> Vector:
    return a[1] * b[2] - a[2] * b[1], a[2] * b[0] - a[0] * b[2], a[0] * b[1] - a[1] * b[0]


@kernel
def scaled(factor: float, a: Vector) -> Vector:
    return factor * a[0], factor * a[1], factor * a[2]


@kernel
def plus(a: Vector, factor: float, b: Vector) -> Vector:
    """a + factor·b"""
    return a[0] + factor * b[0], a[1] + factor * b[1], a[2] + factor * b[2]


@kernel
def blend(weights: Any, matrix: Any, count: int) -> Vector:
    """The weighted sum of a matrix's first rows."""
    total = (0.0, 0.0, 0.0)
    for index in range(count):
        total = plus(total, weights[index], row(matrix, index))
    return total


@kernel
def rotate(matrix: Any, a: Vector) -> Vector:
    return dot(row(matrix, 0), a), dot(row(matrix, 1), a), dot(row(matrix, 2), a)


@kernel
def unrotate(matrix: Any, a: Vector) -> Vector:
    return plus(plus(scaled(a[0], row(matrix, 0)), a[1], row(matrix, 1)), a[2], row(matrix, 2))


@kernel
def turned(roll: float, pitch: float, yaw: float) -> tuple[Vector, Vector, Vector]:
    """A body's three axes after yaw, then pitch, then roll."""
    cr, sr, cp, sp = math.cos(roll), math.sin(roll), math.cos(pitch), math.sin(pitch)
    cy, sy = (math.cos(yaw), math.sin(yaw)) if yaw else (1.0, 0.0)
    return (
        (cy * cp, sy * cp, -sp),
        (cy * sp * sr - sy * cr, sy * sp * sr + cy * cr, cp * sr),
        (cy * sp * cr + sy * sr, sy * sp * cr - cy * sr, cp * cr),
    )
