"""The comparison's figures."""

import numpy as np
from matplotlib.colors import CenteredNorm
from matplotlib.figure import Figure

from tailvar.errors import InputError
from tailvar.exhibits.style import BLUE, GREY, INK, VERMILION, panels
from tailvar.studies.comparison.measures import grid, measures, order
from tailvar.studies.comparison.scoring import BASEL_LEVEL
from tailvar.studies.study import Study


def heatmap(study: Study) -> Figure:
    """Quantile loss at 99% by model and series, with a dagger outside the confidence set."""
    frame = measures(study)
    loss = grid(frame, "relative quantile", BASEL_LEVEL)
    inside = grid(frame, "in quantile", BASEL_LEVEL)
    figure, ((ax,),) = panels(1, 1, 1.9 + 0.19 * len(loss))
    # The scale spans at least ten points each way, so that small gaps stay pale.
    widest_gap = (loss - 1).abs().max().max()
    scale = CenteredNorm(1, max(0.1, widest_gap))
    image = ax.imshow(loss, cmap="PuOr_r", norm=scale, aspect="auto")
    for (row, column), value in np.ndenumerate(loss.to_numpy()):
        is_dark = abs(scale(value) - 0.5) > 0.3
        colour = "white" if is_dark else INK
        dagger = "" if inside.iat[row, column] else "†"
        text = f"{100 * value:.0f}{dagger}"
        ax.text(column, row, text, ha="center", va="center", fontsize=6, color=colour)
    ax.set_xticks(
        range(loss.shape[1]), loss.columns, rotation=45, ha="right", rotation_mode="anchor"
    )
    ax.set_yticks(range(len(loss)), loss.index, fontsize=7)
    ax.tick_params(length=0)
    ax.spines[:].set_visible(False)
    ax.set(xlabel="Series", ylabel="Model, best first")
    ax.set_title("Loss at 99%, normal = 100. † Outside the model confidence set")
    bar = figure.colorbar(image, ax=ax, shrink=0.6, aspect=30, format=lambda x, _: f"{100 * x:.0f}")
    bar.set_label("Quantile loss (% of the normal's)")
    return figure


def capital(study: Study) -> Figure:
    """Each model's mean exception rate at 99% against its Basel capital, numbered by rank."""
    frame = measures(study)
    rows = frame[frame["level"] == BASEL_LEVEL].groupby("model")
    means = rows[["relative capital", "rate"]].mean().loc[order(frame)]
    cost, rate = 100 * means["relative capital"], means["rate"]
    figure, ((ax, key),) = panels(1, 2, 4.6, width_ratios=[2.4, 1])
    filtered = means.index.str.contains(r"\+|riskmetrics")
    for chosen, marker, colour, label in (
        (filtered, "o", BLUE, "With a volatility filter"),
        (~filtered, "s", VERMILION, "Without"),
    ):
        ax.plot(cost[chosen], rate[chosen], marker, color=colour, ms=4, label=label)
    ax.axhline(1, color=INK, ls=":", lw=1, label="Promised rate")
    ax.margins(0.08)
    points = np.column_stack([cost, rate])
    for rank, (point, offset) in enumerate(zip(points, _label_offsets(points), strict=True), 1):
        ax.annotate(
            str(rank),
            point,
            offset,
            textcoords="offset points",
            fontsize=6.5,
            ha="center",
            va="center",
        )
    ax.set(
        xlabel="Mean Basel capital (% of the normal's)", ylabel="Exceptions of 99% VaR (% of days)"
    )
    ax.legend()
    key.axis("off")
    names = "\n".join(f"{rank}  {model}" for rank, model in enumerate(means.index, 1))
    key.text(0, 1, f"Rank by quantile loss\n{names}", va="top", fontsize=6.5, linespacing=1.45)
    return figure


def _label_offsets(points: np.ndarray) -> list[np.ndarray]:
    """For each point, the place beside it (in points) that is farthest from everything else."""
    spread = np.maximum(np.ptp(points, axis=0), 1e-9)
    placed = (points - points.min(axis=0)) / spread * 250  # the axes are about 250 points across
    angles = np.linspace(0, 2 * np.pi, 12, endpoint=False)
    around = 7.5 * np.column_stack([np.cos(angles), np.sin(angles)])
    taken, offsets = list(placed), []
    for i, point in enumerate(placed):
        others = np.array(taken[:i] + taken[i + 1 :])
        candidates = point + around
        distances = np.linalg.norm(candidates[:, None] - others, axis=2)
        room = distances.min(axis=1)
        offsets.append(around[room.argmax()])
        taken.append(point + offsets[-1])
    return offsets


def crisis(study: Study) -> Figure:
    """One series' returns through a crisis, against minus the 99% VaR of a few models."""
    wanted = study.settings["crisis_figure"]
    paths = study.fits[wanted["series"]]["paths"].loc[wanted["start"] : wanted["end"]]
    if paths.empty:
        raise InputError("comparison.crisis_figure's dates hold no forecast of its series")
    figure, ((ax,),) = panels(1, 1, 3.8)
    ax.vlines(paths.index, 0, paths["return"], color=GREY, lw=0.7, label="Return")
    for model in wanted["models"]:
        exceptions = (-paths["return"] > paths[model]).sum()
        ax.plot(-paths[model], label=f"{model} ({exceptions} exceptions)")
    title = f"{study.label(wanted['series'])}: 99% VaR over {len(paths)} days"
    ax.set(title=title, xlabel="Date", ylabel="Daily log return, and minus VaR (%)")
    figure.legend(loc="outside upper center", ncols=3)
    return figure


FIGURES = (heatmap, capital, crisis)
