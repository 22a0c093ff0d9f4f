"""A user's own wind file."""

from cosim.contract.wind import WindModel, WindSettings
from cosim.settings import InputFile
from cosim.wind.field import WindField
from cosim.wind.turbsim_file import read_bts


class FromFile(WindModel):
    """A wind file."""

    class Settings(WindSettings):
        path: InputFile

    def __call__(self) -> WindField:
        return read_bts(self.settings.path)
