"""The side of the loop that never sees the truth."""

import math

from cosim.contract.control import Demand, Preview, Sensors
from cosim.contract.lidar import Measurement
from cosim.core.errors import RunError
from cosim.loop.assembly import Assembly


class Software:
    """Corrections, processor and controllers: all that would run on the turbine's computer."""

    def __init__(self, parts: Assembly) -> None:
        self.corrections, self.processor = parts.corrections, parts.processor
        # Bound methods, as calling an instance costs a look-up at every step.
        self.feedforward = parts.feedforward.__call__ if parts.feedforward else None
        self.controlled = bool(parts.feedback)
        if parts.feedback and parts.actuator:
            self.feedback, self.actuator = parts.feedback.__call__, parts.actuator.__call__
        self.corrected: list[Measurement] = []
        """Kept for a reconstruction, which works once the run is over."""
        self.preview = Preview()
        self.estimates: list[float] = []
        self.rates: list[float] = []

    def receive(self, measurement: Measurement) -> None:
        for correction in self.corrections:
            measurement = correction(measurement)
        if self.processor:
            self.processor.update(measurement)
        else:
            self.corrected.append(measurement)
        self.preview.measurement = measurement

    def control(self, sensors: Sensors) -> Demand:
        preview = self.preview
        if self.processor:
            preview.rews = self.processor.rews(sensors.time)
            self.estimates.append(preview.rews)
        if not self.controlled:
            return (0.0, 0.0, 0.0), 0.0
        if self.feedforward:
            preview.pitch_rate = self.feedforward(sensors, preview.rews)
            self.rates.append(preview.pitch_rate)
        pitch, torque = self.feedback(sensors, preview)
        if not math.isfinite(pitch[0] + pitch[1] + pitch[2] + torque):
            cause = (
                "the controller's demand"
                if math.isfinite(sensors.generator_speed)
                else "the turbine's state"
            )
            raise RunError(f"{cause} turned to NaN or infinity at {sensors.time:.2f} s.")
        return self.actuator(sensors, pitch), torque
