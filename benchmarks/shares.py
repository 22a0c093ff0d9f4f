"""Where a run on the twin spends its time: the quickstart's, with the default processor.

The processor's own cycle counter is read before and after each compiled part.
"""

from collections import Counter

from measuring import scratch

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import intrinsic

from cosim.case.plan import make_plan
from cosim.case.source import Source
from cosim.core.native.memory import Link, Memory, compiled_method
from cosim.loop.simulate import make_wind, simulate

PARTS = {
    "the wind at blades and tower": ["dynamics.sample_wind"],
    "wake and blade elements": ["dynamics.find_flow", "dynamics.add_air_loads"],
    "structure and outputs": ["dynamics.predict", "dynamics.correct", "dynamics.record"],
    "the wind along the beams": ["instrument._sample"],
    "stages and corrections": [
        f"{x}.__call__" for x in ("motion", "blade_blockage", "cnr", "screening")
    ],
    "processor, shear and direction": ["wiener.update", "wind_profile._update"],
    "controllers": [f"{x}.__call__" for x in ("baseline", "collective_pitch", "actuators")],
}


@intrinsic
def cycles(_):
    def emit(context, builder, signature, arguments):
        kind = ir.FunctionType(ir.IntType(64), [])
        counter = cgutils.get_or_insert_function(builder.module, kind, "llvm.readcyclecounter")
        return builder.call(counter, [])

    return types.int64(), emit


@compiled_method
def tick(watch, argument):
    watch.total += watch.sign * cycles()
    watch.sign = -watch.sign


def watched(method, memory, argument, inner=None):
    link, function = plain(method, memory, argument, inner), method.function
    name = f"{function.__module__.rpartition('.')[2]}.{function.__name__}"
    for part, names in PARTS.items():
        if name in names:
            watch = plain(tick, watches[part], argument)
            return Link.in_turn([watch, link, watch])
    return link


plain, Link.to_compiled = Link.to_compiled, watched
spec = make_plan(Source("quickstart", {"wind.seeds": 1, "lidar.processor": None})).runs[1].spec
wind, shares = make_wind(spec), Counter()
for repeat in range(6):  # the first loads the code
    watches = {part: Memory(total=0, sign=-1) for part in [*PARTS, "all"]}
    whole = plain(tick, watches["all"], watches["all"])
    with scratch() as folder:
        whole(watches["all"])
        simulate(spec, wind, folder)
        whole(watches["all"])
    for part in PARTS if repeat else ():
        shares[part] += watches[part].total / watches["all"].total / 5
shares["set-up and channels, in Python"] = 1 - shares.total()
for part, share in shares.items():
    print(f"{part}: {share:.0%}")
