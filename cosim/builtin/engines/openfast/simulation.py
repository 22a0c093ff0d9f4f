"""One run of OpenFAST's library."""

import ctypes
import os
from ctypes import byref, c_bool, c_double, c_int, create_string_buffer
from pathlib import Path

import numpy as np

from cosim.api import RunError
from cosim.builtin.engines.openfast.executable import whole_message
from cosim.builtin.engines.openfast.messages import Messages

STRING_LENGTH, NAME_LENGTH, MAX_OUTPUTS, INPUTS = 1025, 20, 4000, 51
CUT_SHORT = STRING_LENGTH - 2
_CUT = (
    "its warnings left no room for the reason. Set 'keep_inputs: true', and give the run.fst that "
    "is kept to the plain executable."
)


class Simulation:
    """The library keeps global state, so a process can hold only one."""

    def __init__(self, library: ctypes.CDLL, deck: Path, messages: Messages) -> None:
        self.library, self.messages, self.running = library, messages, False
        self.turbine, self.status, self.abort_level = c_int(0), c_int(0), c_int(4)
        self.message = create_string_buffer(STRING_LENGTH)
        report = byref(self.status), self.message

        library.FAST_AllocateTurbines(byref(c_int(1)), *report)
        self._check(0.0)
        count = c_int(0)
        names = create_string_buffer(NAME_LENGTH * MAX_OUTPUTS + 1)
        library.FAST_Sizes(
            byref(self.turbine),
            create_string_buffer(os.fsencode(deck), STRING_LENGTH),
            byref(self.abort_level),
            byref(count),
            *(byref(c_double()) for _ in ("time step", "output step", "end time")),
            *report,
            *(names, None, None),
        )
        if self.status.value >= self.abort_level.value and len(self.message.value) >= CUT_SHORT:
            raise RunError(messages.failure(whole_message(Path(library._name), deck) or _CUT))
        self._check(0.0)
        if count.value == MAX_OUTPUTS:
            raise RunError(
                f"{messages.copy.main.path} has more than the {MAX_OUTPUTS:,} output channels that "
                "OpenFAST's library can give. Drop those at the blades' nodes: "
                "'deck_changes: {AeroFile: {BldNd_BladesOut: 0}}', and likewise for EDFile."
            )
        self.channels = [
            names.raw[start : start + NAME_LENGTH].decode("latin-1").strip()
            for start in range(0, count.value * NAME_LENGTH, NAME_LENGTH)
        ]
        outputs = (c_double * count.value)()
        self.outputs = np.ctypeslib.as_array(outputs)
        """The latest value of each of `channels`; the first is the time."""
        exchange = (
            byref(self.turbine),
            byref(c_int(INPUTS)),
            byref(count),
            (c_double * INPUTS)(),
            outputs,
        )
        self._start_arguments = (*exchange, *report)
        self._update_arguments = (*exchange, byref(c_bool(False)), *report)

    def _check(self, time: float) -> None:
        if self.status.value:
            text = self.message.value.decode("utf-8", errors="replace").strip()
            self.messages.hear(text, time)
            if self.status.value >= self.abort_level.value:
                self.running = False
                raise RunError(self.messages.failure(text))

    def start(self) -> None:
        self.library.FAST_Start(*self._start_arguments)
        self._check(0.0)
        self.running = True

    def update(self) -> None:
        self.library.FAST_Update(*self._update_arguments)
        self._check(self.outputs[0])

    def end(self) -> None:
        """Does nothing after an error, as the library may then crash on what it left half made."""
        if self.running:
            self.running = False
            self.library.FAST_End(byref(self.turbine), byref(c_bool(False)))
