"""Loss functions, one value a day. Lower is better."""

import numpy as np

from tailvar.models.base import Array


def quantile_loss(loss: Array, var: Array, probability: float) -> Array:
    """The pinball loss, which the true VaR minimises in expectation."""
    return ((loss > var) - probability) * (loss - var)


def fz0_loss(loss: Array, var: Array, es: Array, probability: float) -> Array:
    """Patton, Ziegel and Chen's (2019) joint loss for VaR and a positive ES.

    A change of unit adds a constant, so differences between models do not depend on it.
    """
    return np.maximum(loss - var, 0) / (probability * es) + var / es + np.log(es) - 1


def regulatory_loss(loss: Array, var: Array) -> Array:
    """The squared excess over VaR: Samanta et al., equation 10."""
    return np.maximum(loss - var, 0) ** 2


def lopez_loss(loss: Array, var: Array) -> Array:
    """One plus the squared excess, on exceptions: equation 9. It depends on the unit."""
    return (loss > var) + regulatory_loss(loss, var)


def firm_loss(loss: Array, var: Array, cost_of_capital: float) -> Array:
    """The squared excess on exceptions, and the cost of holding VaR on other days: equation 11."""
    return np.where(loss > var, regulatory_loss(loss, var), cost_of_capital * var)
