"""Compiled loops, cached between runs.

Numba checks its cache against the defining file alone, so a kernel never calls one in another file.
"""

from collections.abc import Callable
from functools import partial
from typing import Any, TypeVar

import numba

Function = TypeVar("Function", bound=Callable[..., Any])


def kernel(function: Function) -> Function:
    # Reordered sums vectorise. The other fast-math flags would assume away NaN and infinity.
    options = {"reassoc", "contract", "arcp"}
    compile_with: Any = partial(numba.njit, function, error_model="numpy", fastmath=options)
    try:
        return compile_with(cache=True)
    except RuntimeError:
        # No folder can be written to, as in many containers. Each process then compiles anew.
        return compile_with(cache=False)
