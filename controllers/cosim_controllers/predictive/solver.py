"""Solves the quadratic program with DAQP (Arnström et al. 2022)."""

import ctypes
import math
from collections.abc import Callable
from importlib import metadata

import daqp
import numpy as np

from cosim.api import Array, Component, CSource, ExtensionFunction, RunError, Scratch, reporting
from cosim_controllers.predictive.quadratic_program import RATES, ROWS, UNKNOWNS, QuadraticProgram

KNOWN_VERSION = "0.11."
"""That whose structures these are, from its types.h and api.h."""
_PROBLEM = np.dtype([("sizes", "i4", 3), ("data", np.uintp, 7), ("kind", "i4", 2)], align=True)
_SETTINGS = np.dtype([("first", "f8", 5), ("limits", "i4", 2), ("rest", "f8", 32)], align=True)
_RESULT = np.dtype([("data", np.uintp, 2), ("cost", "f8", 2), ("status", "i4", 8)], align=True)
_FLAGS = "-fassociative-math", "-fno-signed-zeros", "-fno-trapping-math"
"""As its wheels are built."""
_UNBOUND = "DAQP's C function is no longer bound."


class Solver(Component):
    """Calls DAQP's C function. A build that does not offer it is called through Python instead."""

    change: Scratch[Array] = np.zeros(UNKNOWNS)
    result: Scratch[Array] = np.zeros(1, (np.record, _RESULT))

    def __init__(self, qp: QuadraticProgram, iterations: int) -> None:
        version = metadata.version("daqp")
        source = CSource("daqp", version, "csrc/src/*.c", "csrc/include", _FLAGS)
        self.qp, self.iterations, self.quadprog = qp, iterations, ExtensionFunction(source)
        self.through_python: Callable[[float], float] = self._solve_through_python
        self.problem, self.options = np.zeros(1, _PROBLEM), np.zeros(1, _SETTINGS)
        self.senses, self.duals = np.zeros(UNKNOWNS + ROWS, np.intc), np.zeros(UNKNOWNS + ROWS)
        inputs = qp.hessian, qp.gradient, qp.matrix, qp.upper, qp.lower, self.senses
        self.problem[0] = (UNKNOWNS, UNKNOWNS + ROWS, UNKNOWNS), [*map(_address, inputs), 0], 0
        self.result[0] = (_address(self.change), _address(self.duals)), 0, 0
        library = ctypes.CDLL(daqp.__file__)
        if version.startswith(KNOWN_VERSION) and hasattr(library, "daqp_quadprog"):
            library.daqp_default_settings(ctypes.c_void_p(_address(self.options)))
            self.options["limits"][0, 1] = iterations
            self.quadprog.bind(library.daqp_quadprog)
            self.through_python = reporting(_fail, _UNBOUND)

    def _solve_through_python(self, _: float) -> float:
        qp = self.qp
        inputs = qp.hessian, qp.gradient, qp.matrix, qp.upper, qp.lower
        self.change, cost, flag, _info = daqp.solve(*inputs, iter_limit=self.iterations)
        return flag == 1 and math.isfinite(cost)

    def __call__(self) -> bool:
        """True if it has found the best change to the plan, and made it."""
        if self.quadprog.address:
            self.quadprog((self.result, self.problem, self.options))
            solved = self.result[0].status[0] == 1 and math.isfinite(self.result[0].cost[0])
        else:
            solved = self.through_python(0.0) > 0
        for n in range(RATES if solved else 0):
            self.qp.rates[n] += self.change[n]
        return solved


def _fail(_: float) -> float:
    raise RunError(_UNBOUND)


def _address(array: np.ndarray) -> int:
    return array.ctypes.data
