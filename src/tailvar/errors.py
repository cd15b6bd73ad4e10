"""The one error and the one warning that tailvar raises on purpose."""

import warnings
from collections.abc import Iterable


class InputError(ValueError):
    """The data or an option cannot be used. The message names the cause."""


class TailvarWarning(UserWarning):
    """Something was dropped, assumed or replaced, and the result still stands."""


def warn(notes: Iterable[str]) -> None:
    """Report notes against the line that called the public function."""
    for note in notes:
        warnings.warn(note, TailvarWarning, stacklevel=3)
