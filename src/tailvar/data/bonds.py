"""Bond prices from yields: semi-annual coupons and the European 30/360 day count."""

from collections.abc import Mapping
from typing import Any

import numpy as np
import pandas as pd

from tailvar.errors import InputError


def years_to(maturity: Any, dates: pd.DatetimeIndex) -> Any:
    end = pd.Timestamp(maturity)
    months = 12 * (end.year - dates.year) + end.month - dates.month
    return np.asarray(30 * months + min(end.day, 30) - np.minimum(dates.day, 30)) / 360


def clean_price(coupon: Any, annual_yield: Any, years: Any) -> Any:
    """Per 100 of face value, without accrued interest. Rates are in per cent."""
    periods = np.round(2 * np.asarray(years), 9)
    if np.any(periods <= 0):
        raise InputError("the bond has matured: end the series before its maturity")
    coupons = np.ceil(periods)
    accrued, rate = coupons - periods, np.asarray(annual_yield) / 200
    discount = (1 + rate) ** -coupons
    annuity = np.where(rate == 0, coupons, (1 - discount) / np.where(rate == 0, 1, rate))
    return (coupon / 2 * annuity + 100 * discount) * (1 + rate) ** accrued - coupon / 2 * accrued


def bond_prices(coupon: float, maturity: Any, yields: Mapping[float, pd.Series]) -> pd.Series:
    """Priced at the yield interpolated by remaining life, and held flat beyond the tenors given.

    The dates are those that every tenor has.
    """
    curve = pd.concat(dict(sorted(yields.items())), axis=1, join="inner")
    years = years_to(maturity, pd.DatetimeIndex(curve.index))
    own = [
        np.interp(life, curve.columns, row) for life, row in zip(years, curve.values, strict=True)
    ]
    return pd.Series(clean_price(coupon, np.array(own), years), curve.index)


def constant_maturity_prices(yields: pd.Series, years: float) -> pd.Series:
    """Buy a par bond each day and sell it at the next day's yield, without carry."""
    rates = yields.to_numpy()
    growth = clean_price(rates[:-1], rates[1:], years) / 100
    return pd.Series(100 * np.r_[1, np.cumprod(growth)], yields.index)
