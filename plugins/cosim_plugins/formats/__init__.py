"""The files that instruments and loggers write."""

from cosim.api import RecordFormat
from cosim_plugins.formats.molas import Molas
from cosim_plugins.formats.netcdf import NetCdf
from cosim_plugins.formats.toa5 import Toa5
from cosim_plugins.formats.wind_iris import WindIris
from cosim_plugins.formats.windcube import WindCubeAverages, WindCubeScans
from cosim_plugins.formats.zx import Zx

__all__: list[str] = []

FORMATS: dict[str, type[RecordFormat]] = {
    "wind-iris": WindIris,
    "windcube-rtd": WindCubeScans,
    "windcube-sta": WindCubeAverages,
    "zx": Zx,
    "molas": Molas,
    "toa5": Toa5,
    "netcdf": NetCdf,
}
