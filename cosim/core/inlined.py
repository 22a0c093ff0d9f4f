"""Compiles functions that only other compiled code calls, with as little work as that needs."""

from collections.abc import Callable
from typing import Any

import numba
from numba.core.compiler import Compiler


class _Unoptimised(Compiler):  # type: ignore[misc]
    """Optimising is left to the caller, which would do it all again after inlining."""

    def compile_extra(self, function: Any) -> Any:
        library = self.state.targetctx.codegen().create_library(function.__qualname__)
        library._optimize_final_module = lambda: None
        self.state.library = library
        return super().compile_extra(function)


def inlined(function: Callable[..., Any], options: dict[str, Any]) -> Any:
    dispatcher = numba.njit(
        function,
        forceinline=True,
        no_cpython_wrapper=True,
        no_cfunc_wrapper=True,
        no_rewrites=True,
        pipeline_class=_Unoptimised,
        **options,
    )
    # Numba would compile it anew for each constant that it is given.
    template = dispatcher.get_call_template
    dispatcher.get_call_template = lambda given, named: template(
        tuple(map(numba.types.unliteral, given)), named
    )
    return dispatcher
