"""The quickstart as it runs first after installing, with nothing compiled, and then again."""

from measuring import beside_release, scratch

if __name__ == "__main__":
    with scratch() as caches:
        for label in ("first quickstart", "second quickstart"):
            beside_release(
                label,
                *("-m", "cosim", "run", "quickstart", "--jobs", 2),
                env=lambda folder: {"NUMBA_CACHE_DIR": caches},
            )
