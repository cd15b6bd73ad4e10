"""Figures 1 to 3, and the volatility figure of footnote 12."""

from collections.abc import Callable
from typing import Any

from matplotlib.figure import Figure

from tailvar.exhibits.plots import histogram_with_normal
from tailvar.exhibits.style import BLUE, ORANGE, panels, shared_legend
from tailvar.studies.prakash.stock import Stock, pairs
from tailvar.studies.study import Study


def _by_stock(study: Study, draw: Callable[[Any, Stock], None], x: str, y: str) -> Figure:
    grouped = pairs(study.corrected)
    figure, axes = panels(len(grouped), 2, 0.6 + 1.9 * len(grouped))
    for row, (name, pair) in zip(axes, grouped.items(), strict=True):
        for ax, stock in zip(row, pair, strict=True):
            draw(ax, stock)
            ax.set(title=f"Panel {name}: {stock.label}", xlabel=x, ylabel=y)
    shared_legend(figure, axes[0, 0])
    return figure


def figure1(study: Study) -> Figure:
    """Figure 1: each stock's returns beside the normal density. Section 5."""

    def draw(ax: Any, stock: Stock) -> None:
        histogram_with_normal(ax, 100 * stock.returns)

    return _by_stock(study, draw, "Daily return (%)", "Density (per % point)")


def figure2(study: Study) -> Figure:
    """Figure 2: the estimation and backtesting windows. Section 5."""
    total, window, ahead = (study.settings[k] for k in ("observations", "window", "backtest_days"))
    last = total - window - ahead + 1
    origins = sorted({1, 2, last // 3 + 1, 2 * last // 3 + 1, last})
    figure, ((ax,),) = panels(1, 1, 2.6)
    rows, starts = [f"Origin {origin}" for origin in origins], [origin - 1 for origin in origins]
    ax.barh(rows, window, 0.6, starts, color=BLUE, label=f"Estimation window ({window} days)")
    ax.barh(
        rows, ahead, 0.6, [start + window for start in starts], color=ORANGE, hatch="///",
        edgecolor="white", lw=0, label=f"Backtesting window ({ahead} days)",
    )  # fmt: skip
    ax.invert_yaxis()
    ax.set(xlim=(0, total), xlabel="Trading day of the sample", ylabel="VaR estimate")
    shared_legend(figure, ax)
    figure.set_gid("formula")
    return figure


def figure3(study: Study) -> Figure:
    """Figure 3: the returns after both transforms. Section 5, equations 2 and 5."""

    def draw(ax: Any, stock: Stock) -> None:
        histogram_with_normal(ax, stock.windows["score"], bins=30)

    return _by_stock(study, draw, "Transformed return (standard deviations)", "Density")


def volatility(study: Study) -> Figure:
    def draw(ax: Any, stock: Stock) -> None:
        long_run = stock.volatility["long-run"].where(
            stock.forecasts["Normal-GARCH, long-run"]["flag"] == ""
        )
        ax.plot(100 * stock.windows["deviation"], label=f"Rolling {stock.design.window} days")
        ax.plot(100 * long_run, lw=1, label="GARCH long-run (where it exists)")
        ax.plot(
            100 * stock.volatility["conditional"],
            lw=0.6,
            ls="-",
            zorder=1,
            label="GARCH conditional",
        )

    return _by_stock(study, draw, "Date", "Daily volatility (%)")


FIGURES = (figure1, figure2, figure3, volatility)
