"""Runs plain Python classes as compiled code, and lets parts that were built apart call each other.

Each part is a C function of a pointer to its own `Memory` and one argument. So the loop is compiled
once, whatever plugins a case chooses, and a plugin is compiled once, whatever its settings.

| Module | Job |
|---|---|
| `component` | The classes that users write, and their state as a vector |
| `memory`, `link` | The C structures behind them, and the calls between them |
| `numba_types`, `lowering`, `lanes`, `c_function` | What numba is taught |
| `reach`, `kernels`, `inlined`, `build`, `cache` | From a function to machine code, and its cache |
| `image`, `object_code`, `outside` | The same data and code for a library that has no Python |
| `diagnosis` | One sentence out of a compiler's error |
"""
