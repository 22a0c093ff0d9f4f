"""The engine's time step, and those of the modules, which must fit it."""

from cosim.api import DeckFile

_OF_MODULES = ("DT", "DTAero", "DTBeam", "SDdeltaT", "RdtnDT")


def _divides(short: float, long: float) -> bool:
    ratio = long / short if short > 0 else 0.0
    return ratio > 0.5 and abs(ratio - round(ratio)) < 1e-6


def set_time_step(main: DeckFile, modules: dict[str, DeckFile], step: float, own: float) -> float:
    """Gives the time between the controller's calls. `own` is the step in the user's main file.

    A module whose step was the deck's goes along to the new one. A shorter one stays if it fits.
    """
    main.set("DT", step)
    for file in modules.values() if step != own else ():
        for label in _OF_MODULES:
            stated = file.number(label, default=own)
            if label in file and (stated == own or not _divides(stated, step)):
                file.set(label, "default")
    servo = modules["ServoFile"]
    servo_step = servo.number("DT", default=step)
    interval = servo.number("DLL_DT", default=servo_step)
    if not _divides(servo_step, step):
        raise servo.error("DT", f"does not divide the time step, {step:g} s. Change either.")
    if not _divides(servo_step, interval):
        if not _divides(interval, step):
            raise servo.error(
                "DLL_DT",
                f"neither divides the time step, {step:g} s, nor is a multiple of it. "
                "Change either.",
            )
        servo.set("DT", interval)
    return interval
