"""Everything that a plugin may import."""

from cosim.contract.control import (
    Actuator,
    Demand,
    Feedback,
    FeedbackWrapper,
    Feedforward,
    FeedforwardDemand,
    Pitch,
    Preview,
    Sensors,
    WindEstimator,
)
from cosim.contract.design import Brief, Free, Role
from cosim.contract.engine import Control, Duty, Engine, EngineSetup
from cosim.contract.hooks import hookimpl
from cosim.contract.lidar import (
    LidarCorrection,
    LidarDevice,
    LidarProcessor,
    LidarStage,
    MachineState,
    Measurement,
    Shot,
)
from cosim.contract.reconstruction import Block, Columns, Reconstruction, Shots, Tables
from cosim.contract.record_format import RecordFormat
from cosim.contract.records import open_record
from cosim.contract.shot_records import ShotRecords
from cosim.contract.signals import (
    DemandSignals,
    Inner,
    MeasurementSignals,
    Operation,
    SensorSignals,
    ShotSignals,
    Signals,
)
from cosim.contract.wind import WindModel, WindSettings, WindSetup
from cosim.core.arrays import Array, Flags, Indices, compiled, kernel
from cosim.core.blocks.coleman import coleman, inverse_coleman
from cosim.core.blocks.filters import HighPass, LowPass, Notch, RunningMean
from cosim.core.blocks.limits import Fade, RateLimit, clip
from cosim.core.blocks.pi import PI
from cosim.core.blocks.schedule import GainSchedule
from cosim.core.by_wind import ByWind, at_wind, within
from cosim.core.errors import InputError, RunError
from cosim.core.files.deck import DeckFile
from cosim.core.files.series import Series
from cosim.core.native import lanes
from cosim.core.native.c_function import CFunction
from cosim.core.native.component import Component, Scratch, State, StateVector
from cosim.core.native.memory import Memory, compiled_method
from cosim.core.native.outside import CPath, CSource, ExtensionFunction, reporting
from cosim.core.processes.library import NativeLibrary
from cosim.core.records.file import RecordFile
from cosim.core.settings import InputFile, PluginSettings
from cosim.physics.buoy.cone import Cone
from cosim.physics.buoy.tilt_period import wave_period
from cosim.physics.lidar import Lidar, Schedule
from cosim.physics.motion.pose import MotionSample, Pose
from cosim.physics.motion.sensor import MotionFollower, MotionTrack
from cosim.physics.sea.current import Current
from cosim.physics.sea.linear import Sea
from cosim.physics.theory.delay import second_order_delay
from cosim.physics.theory.design import LAG_STEP, view_of
from cosim.physics.theory.quality import buffer_times
from cosim.physics.turbine.folder import deck_path, package_file
from cosim.physics.turbine.model import Turbine
from cosim.physics.turbine.rotor_model import RotorModel
from cosim.physics.turbine.steady import OperatingPoint
from cosim.physics.wind.field import GridWind, Planes, UniformWind, WindField
from cosim.physics.wind.mean_shift import MeanShift

__all__ = [
    "LAG_STEP",
    "PI",
    "Actuator",
    "Array",
    "Block",
    "Brief",
    "ByWind",
    "CFunction",
    "CPath",
    "CSource",
    "Columns",
    "Component",
    "Cone",
    "Control",
    "Current",
    "DeckFile",
    "Demand",
    "DemandSignals",
    "Duty",
    "Engine",
    "EngineSetup",
    "ExtensionFunction",
    "Fade",
    "Feedback",
    "FeedbackWrapper",
    "Feedforward",
    "FeedforwardDemand",
    "Flags",
    "Free",
    "GainSchedule",
    "GridWind",
    "HighPass",
    "Indices",
    "Inner",
    "InputError",
    "InputFile",
    "Lidar",
    "LidarCorrection",
    "LidarDevice",
    "LidarProcessor",
    "LidarStage",
    "LowPass",
    "MachineState",
    "MeanShift",
    "Measurement",
    "MeasurementSignals",
    "Memory",
    "MotionFollower",
    "MotionSample",
    "MotionTrack",
    "NativeLibrary",
    "Notch",
    "OperatingPoint",
    "Operation",
    "Pitch",
    "Planes",
    "PluginSettings",
    "Pose",
    "Preview",
    "RateLimit",
    "Reconstruction",
    "RecordFile",
    "RecordFormat",
    "Role",
    "RotorModel",
    "RunError",
    "RunningMean",
    "Schedule",
    "Scratch",
    "Sea",
    "SensorSignals",
    "Sensors",
    "Series",
    "Shot",
    "ShotRecords",
    "ShotSignals",
    "Shots",
    "Signals",
    "State",
    "StateVector",
    "Tables",
    "Turbine",
    "UniformWind",
    "WindEstimator",
    "WindField",
    "WindModel",
    "WindSettings",
    "WindSetup",
    "at_wind",
    "buffer_times",
    "clip",
    "coleman",
    "compiled",
    "compiled_method",
    "deck_path",
    "hookimpl",
    "inverse_coleman",
    "kernel",
    "lanes",
    "open_record",
    "package_file",
    "reporting",
    "second_order_delay",
    "view_of",
    "wave_period",
    "within",
]
