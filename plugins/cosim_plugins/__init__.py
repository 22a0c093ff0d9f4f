"""Lidar devices, physical stages, corrections and processors."""

from cosim.api import (
    LidarCorrection,
    LidarDevice,
    LidarProcessor,
    LidarStage,
    Reconstruction,
    RecordFormat,
    hookimpl,
)
from cosim_plugins import buoy, formats
from cosim_plugins.corrections.induction import InductionCorrection
from cosim_plugins.corrections.motion import MotionCorrection
from cosim_plugins.corrections.screening import Screening
from cosim_plugins.devices.nacelle import (
    Avent,
    Custom,
    Ideal,
    Molas,
    PulsedFourBeam,
    Task52ContinuousWave,
    Task52Pulsed,
    WindIris,
)
from cosim_plugins.rews.gate_average import GateAverage
from cosim_plugins.rews.perfect_preview import PerfectPreview
from cosim_plugins.rews.wiener import Wiener
from cosim_plugins.stages.blade_blockage import BladeBlockage
from cosim_plugins.stages.cnr import CarrierToNoise
from cosim_plugins.stages.faults import Biased, Frozen, Late, Lost
from cosim_plugins.stages.induction import Induction
from cosim_plugins.stages.motion import Motion
from cosim_plugins.stages.outages import Outages
from cosim_plugins.stages.outliers import Outliers
from cosim_plugins.statistics.beam_means import OrientationCorrected, Uncorrected
from cosim_plugins.statistics.power_law import PowerLaw

__all__: list[str] = []


@hookimpl
def cosim_lidar_devices() -> dict[str, type[LidarDevice]]:
    return {
        "pulsed-4beam": PulsedFourBeam,
        "molas-nl200": Molas,
        "avent": Avent,
        "wind-iris": WindIris,
        "task52-pulsed": Task52Pulsed,
        "task52-cw": Task52ContinuousWave,
        "ideal": Ideal,
        "custom": Custom,
        **buoy.DEVICES,
    }


@hookimpl
def cosim_lidar_stages() -> dict[str, type[LidarStage]]:
    return {
        "motion": Motion,
        "blade-blockage": BladeBlockage,
        "cnr": CarrierToNoise,
        "induction": Induction,
        "lost": Lost,
        "frozen": Frozen,
        "biased": Biased,
        "late": Late,
        "outages": Outages,
        "outliers": Outliers,
    }


@hookimpl
def cosim_lidar_corrections() -> dict[str, type[LidarCorrection]]:
    return {
        "screening": Screening,
        "motion-correction": MotionCorrection,
        "induction-correction": InductionCorrection,
    }


@hookimpl
def cosim_lidar_processors() -> dict[str, type[LidarProcessor]]:
    return {"gate-average": GateAverage, "perfect-preview": PerfectPreview, "wiener": Wiener}


@hookimpl
def cosim_lidar_reconstructions() -> dict[str, type[Reconstruction]]:
    return {
        "uncorrected": Uncorrected,
        "orientation-corrected": OrientationCorrected,
        "power-law": PowerLaw,
        **buoy.RECONSTRUCTIONS,
    }


@hookimpl
def cosim_record_formats() -> dict[str, type[RecordFormat]]:
    return formats.FORMATS
