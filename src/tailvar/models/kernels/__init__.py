"""Compiled loops, cached between runs.

Numba checks its cache against the defining file alone, so a kernel never calls one in another file.
"""

from collections.abc import Callable
from typing import Any, TypeVar

import numba

Function = TypeVar("Function", bound=Callable[..., Any])


def kernel(function: Function) -> Function:
    # Reordered sums vectorise. The other fast-math flags would assume away NaN and infinity.
    options = {"reassoc", "contract", "arcp"}
    compiled: Any = numba.njit(cache=True, error_model="numpy", fastmath=options)(function)
    return compiled
