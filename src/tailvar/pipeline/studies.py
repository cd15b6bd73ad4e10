"""The studies and their exhibits. An exhibit is the function of its name in the study's package."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class StudyOutline:
    """`package` has the modules `tables` and `figures`, and `fit` if it fits each series apart."""

    title: str
    package: str
    series: Callable[[Mapping[str, Any]], list[str]]
    tables: tuple[str, ...]
    figures: Mapping[str, str]
    fits_series: bool = True


def _numbered(count: int) -> tuple[str, ...]:
    return tuple(f"table{number}" for number in range(1, count + 1))


STUDIES = {
    "prakash": StudyOutline(
        "Prakash, Sangwan and Singh (2021)",
        "tailvar.papers.prakash",
        lambda settings: [name for panel in settings["panels"] for name in panel["series"]],
        (
            *_numbered(5),
            *("text", "normality", "true_shortfall", "flags", "table4_readings", "leads"),
            *("valid_tests", "z_test_size", "additivity"),
        ),
        {
            "figure1": "Returns of each stock, against the normal density.",
            "figure2": "The rolling estimation and backtesting windows.",
            "figure3": "Each day's return, transformed in its own window, against the normal.",
            "volatility": "Rolling and GARCH volatility: the figure that footnote 12 mentions.",
        },
    ),
    "li": StudyOutline(
        "Li (1999)",
        "tailvar.papers.li",
        lambda settings: [*settings["series"], *settings["sensitivity"]],
        (*_numbered(3), "text", "table2_corrected", "table3_corrected", "tails", "sensitivity"),
        {
            "figure1": "Length of the band of equation 3 against skewness.",
            "figure2": "Length of the band of equation 3 against kurtosis.",
            "tails": "Where the band's two edges lie, and the exceptions beyond each.",
        },
        fits_series=False,
    ),
    "bohdalova": StudyOutline(
        "Bohdalová and Greguš (2015)",
        "tailvar.papers.bohdalova",
        lambda settings: list(settings["series"]),
        (
            *_numbered(4),
            *("text", "table1_corrected", "goodness_of_fit", "t_mixture", "table4_errors"),
            *("table4_corrected", "equation5"),
        ),
        {
            "figure1": "Prices and log returns of the first series.",
            "figure2": "Prices and log returns of the second series.",
            "figure3": "Fitted densities for the first series.",
            "figure4": "Fitted densities for the second series.",
        },
    ),
    "samanta": StudyOutline(
        "Samanta, Jana, Hait and Kumar",
        "tailvar.papers.samanta",
        lambda settings: list(settings["series"]),
        (*_numbered(5), "text", "christoffersen", "losses", "basel", "horizons", "hill_threshold"),
        {
            "figure1": "Daily log returns (Chart 1).",
            "figure2": "Distribution of the returns, against the normal density (Chart 2).",
        },
    ),
    "comparison": StudyOutline(
        "All methods on later data",
        "tailvar.comparison",
        lambda settings: [entry["name"] for entry in settings["series"]],
        (
            "ranking",
            "by_asset",
            "losses",
            "confidence_set",
            "coverage",
            "shortfall",
            "basel",
            "crises",
            "failed_fits",
            "transforms_later",
            "design",
        ),
        {
            "heatmap": "Quantile loss relative to the normal, by model and series.",
            "capital": "Exception rate against the capital that each model requires.",
            "crisis": "VaR paths through a crisis.",
        },
    ),
}
PAPERS = tuple(name for name in STUDIES if name != "comparison")
