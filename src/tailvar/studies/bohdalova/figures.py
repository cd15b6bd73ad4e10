"""Figures 1 to 4."""

import numpy as np
from matplotlib.figure import Figure

from tailvar.data.returns import to_returns
from tailvar.exhibits.plots import histogram, return_line
from tailvar.exhibits.style import panels, shared_legend
from tailvar.studies.bohdalova.fit import MIXTURE, NORMAL, STUDENT, fit_distribution
from tailvar.studies.study import Study


def _history(study: Study, position: int) -> Figure:
    name = study.settings["series"][position]
    prices, label = study.prices[name], study.label(name)
    figure, ((left, right),) = panels(1, 2, 2.8)
    left.plot(prices, lw=0.8)
    unit = study.specs[name].get("unit", "as quoted")
    left.set(title=f"{label}: closing price", xlabel="Date", ylabel=f"Price ({unit})")
    return_line(right, 100 * to_returns(prices))
    right.set(title=f"{label}: returns", xlabel="Date", ylabel="Daily log return (%)")
    return figure


def _densities(study: Study, position: int) -> Figure:
    name = study.settings["series"][position]
    returns = 100 * to_returns(study.prices[name]).to_numpy()
    figure, ((centre, tails),) = panels(1, 2, 3.1)
    edges = np.linspace(returns.min(), returns.max(), 1001)
    for ax, bins in ((centre, 120), (tails, 50)):
        histogram(ax, returns, bins)
        for model in (STUDENT, MIXTURE, NORMAL):
            cumulative = np.ravel(fit_distribution(returns, model).cdf(edges[:, None]))  # type: ignore[arg-type]
            ax.plot((edges[1:] + edges[:-1]) / 2, np.diff(cumulative) / np.diff(edges), label=model)
        ax.set(xlabel="Daily log return (%)", ylabel="Density (per % point)")
    centre.set(title=f"{study.label(name)}: the centre", xlim=np.array([-3.5, 3.5]) * returns.std())
    floor = 10 / (len(returns) * np.ptp(returns))
    tails.set(
        title="The tails, on a log scale", yscale="log", ylim=(floor, 2 * centre.get_ylim()[1])
    )
    tails.yaxis.set_major_formatter("{x:g}")
    shared_legend(figure, centre)
    return figure


def figure1(study: Study) -> Figure:
    """Figure 1: bitcoin's prices and returns. Section "Data and methodology"."""
    return _history(study, 0)


def figure2(study: Study) -> Figure:
    """Figure 2: the euro's prices and returns. Section "Data and methodology"."""
    return _history(study, 1)


def figure3(study: Study) -> Figure:
    """Figure 3: the densities of Table 3 for bitcoin. Section "Data and methodology"."""
    return _densities(study, 0)


def figure4(study: Study) -> Figure:
    """Figure 4: the densities of Table 3 for the euro. Section "Data and methodology"."""
    return _densities(study, 1)


FIGURES = (figure1, figure2, figure3, figure4)
