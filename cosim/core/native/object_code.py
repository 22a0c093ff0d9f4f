"""The functions that links call, as an object file for any system and with no Python in it."""

import re
from collections.abc import Mapping
from typing import Any

import llvmlite.binding as llvm
from numba import types

from cosim.core.errors import InputError
from cosim.core.native.build import Recipe, built

RAISED = "cosim_raised"
"""The C function that is told the number of a function in which an exception arose."""

_OF_C = """acos acosh asin asinh atan atan2 atanh cbrt ceil copysign cos cosh erf erfc exp exp2
expm1 fabs floor fma fmax fmin fmod frexp hypot ldexp lgamma log log10 log1p log2 nextafter pow rint
round sin sinh sqrt tan tanh tgamma trunc"""
_ALLOWED = {*_OF_C.split(), *(f"{name}f" for name in _OF_C.split()), "memcmp", "memcpy", "memset"}
_ALIASES = {"gamma": "tgamma", "gammaf": "tgammaf"}

_ENTRY = """
declare i32 @"{inner}"(ptr, ptr, {kinds})
declare void @{raised}(i32)
define hidden {result} @{name}({parameters}) {{
  %result = alloca i64
  %exception = alloca ptr
  %status = call i32 @"{inner}"(ptr %result, ptr %exception, {parameters})
  switch i32 %status, label %raised [i32 0, label %done i32 -2, label %done]
raised:
  call void @{raised}(i32 {number})
  store i64 0, ptr %result
  br label %done
done:
  %value = load double, ptr %result
  ret {returned}
}}
"""
"""Numba's own wrapper hands an exception to Python. A status of −2 stands for None."""


def entry_name(number: int) -> str:
    return f"cosim_entry_{number}"


def _optimise(module: Any, machine: Any, kept: set[str]) -> None:
    """Drops all that the `kept` functions do not lead to."""
    for value in (*module.functions, *module.global_variables):
        if not (value.is_declaration or value.name in kept or value.name.startswith("llvm.")):
            value.linkage = "internal"
    passes = llvm.create_pass_builder(machine, llvm.create_pipeline_tuning_options(2))
    passes.getModulePassManager().run(module, passes)


def _with_entry(recipe: Recipe, number: int, machine: Any, triple: str) -> Any:
    function, signature = built(recipe), recipe[1]
    module = function._library._get_module_for_linking().clone()
    kinds = ["double" if kind == types.float64 else "ptr" for kind in signature.args]
    gives = signature.return_type == types.float64
    entry = _ENTRY.format(
        inner=function.native_name.removeprefix("cfunc."),
        name=entry_name(number),
        number=number,
        raised=RAISED,
        kinds=", ".join(kinds),
        parameters=", ".join(f"{kind} %a{n}" for n, kind in enumerate(kinds)),
        result="double" if gives else "void",
        returned="double %value" if gives else "void",
    )
    wrapper = llvm.parse_assembly(entry)
    for each in (module, wrapper):
        each.triple, each.data_layout = triple, str(machine.target_data)
    wrapper.link_in(module)
    _optimise(wrapper, machine, {entry_name(number)})
    return wrapper


def _use_the_c_library(module: Any, owner: str) -> Any:
    """Numba has some of its mathematics under names of its own."""
    for value in (*module.functions, *module.global_variables):
        if not value.is_declaration or value.name.startswith("llvm.") or value.name == RAISED:
            continue
        name = re.sub(r"^numba_|^_(?=hypot)|_fixed$", "", value.name)
        if (name := _ALIASES.get(name, name)) not in _ALLOWED:
            raise InputError(
                f"{owner} cannot be exported: its compiled code calls '{value.name}', which needs "
                "Python. Keep to arithmetic, loops and the functions of 'math', and make every "
                "array in 'prepare'."
            )
        value.name = name
    return module


def object_code(owners: Mapping[Recipe, str], triple: str, processor: str) -> bytes:
    """Each recipe, which must have been built, has the `entry_name` of its place among them."""
    llvm.initialize_all_targets()
    llvm.initialize_all_asmprinters()
    machine = llvm.Target.from_triple(triple).create_target_machine(
        cpu=processor, reloc="pic", codemodel="small"
    )
    whole = llvm.parse_assembly("")
    whole.triple, whole.data_layout = triple, str(machine.target_data)
    for number, (recipe, owner) in enumerate(owners.items()):
        module = _with_entry(recipe, number, machine, triple)
        whole.link_in(_use_the_c_library(module, owner or recipe[0].__qualname__))
    return machine.emit_object(whole)
