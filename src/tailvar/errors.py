"""The one error and the one warning that tailvar raises on purpose."""

import warnings
from collections.abc import Iterable


class InputError(ValueError):
    """The data or an option cannot be used. The message names the cause.

    It is a `ValueError`. The command line prints the message and exits with status 2.

    Attributes
    ----------
    args : tuple of str
        The message, as its only item.

    Examples
    --------
    >>> import tailvar
    >>> try:
    ...     tailvar.to_returns([100, 0, 102])
    ... except tailvar.InputError as error:
    ...     print(error)
    the price 0 at 1 is not positive
    """


class TailvarWarning(UserWarning):
    """Something was dropped, assumed or replaced, and the result still stands.

    It is a `UserWarning`. `warnings.simplefilter("error", TailvarWarning)` makes each one an error.

    Attributes
    ----------
    args : tuple of str
        The message, as its only item.

    Examples
    --------
    >>> import warnings
    >>> import tailvar
    >>> with warnings.catch_warnings(record=True) as caught:
    ...     warnings.simplefilter("always", tailvar.TailvarWarning)
    ...     returns = tailvar.to_returns([100, None, 102])
    >>> print(caught[0].message)
    Dropped 1 missing of the prices, the first at 1.
    """


def warn(notes: Iterable[str]) -> None:
    """Report notes against the line that called the public function."""
    for note in notes:
        warnings.warn(note, TailvarWarning, stacklevel=3)
