"""Charts 1 and 2."""

from matplotlib.figure import Figure

from tailvar.exhibits.plots import histogram_with_normal, return_line
from tailvar.exhibits.style import panels, shared_legend
from tailvar.studies.samanta.fit import bond_returns
from tailvar.studies.study import Study

RETURN = "Daily log return (%)"


def _title(study: Study, name: str) -> str:
    return study.label(name) + (" (proxy)" if study.specs[name]["data"] == "proxy" else "")


def figure1(study: Study) -> Figure:
    """Chart 1: each bond's daily returns. Section 5.2, equation 12."""
    figure, axes = panels(len(study.prices), 1, 0.4 + 1.9 * len(study.prices), sharey=True)
    for ax, (name, prices) in zip(axes.flat, study.prices.items(), strict=True):
        return_line(ax, bond_returns(prices, study.settings))
        ax.set(title=_title(study, name), xlabel="Date", ylabel=RETURN)
    return figure


def figure2(study: Study) -> Figure:
    """Chart 2: their distribution beside the normal's. Section 5.2."""
    figure, axes = panels(1, len(study.prices), 3.0)
    for ax, (name, prices) in zip(axes.flat, study.prices.items(), strict=True):
        histogram_with_normal(ax, bond_returns(prices, study.settings), bins=60)
        ax.set(title=_title(study, name), xlabel=RETURN, ylabel="Density (per % point)")
    shared_legend(figure, axes[0, 0])
    return figure


FIGURES = (figure1, figure2)
