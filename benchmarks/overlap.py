"""Measure the size and power of the bootstrap of Prakash et al.'s design. Run `make overlap`."""

import argparse
from concurrent.futures import ProcessPoolExecutor
from pathlib import Path

import numpy as np
import yaml
from worlds import garch_days

from tailvar.exhibits.writers import markdown_grid
from tailvar.studies.prakash.design import Design
from tailvar.studies.prakash.resampling import gap_pvalue, resamples
from tailvar.studies.prakash.size import DEGREES, centred_z_pvalues, exception_counts

SETTINGS = yaml.safe_load((Path(__file__).parents[1] / "config/config.yaml").read_text())["prakash"]
DESIGN = Design(SETTINGS, panel={}, slips=frozenset())
DAYS, DRAWS = SETTINGS["observations"], 99
WORLDS = {
    f"Independent t({DEGREES})": lambda seed: np.random.default_rng(seed).standard_t(DEGREES, DAYS),
    "GARCH with t(5) errors": lambda seed: garch_days("t", DAYS, seed)["return"].to_numpy(),
}


def measure(case: tuple[str, int]) -> list[str]:
    world, runs = case
    # The true gap comes from ten times as many histories as are bootstrapped.
    histories = np.array([WORLDS[world](seed) for seed in range(10 * runs)])
    counts = exception_counts(DESIGN, histories)
    gaps = counts[:, 0] - counts[:, 1]
    z_test = centred_z_pvalues(counts, DESIGN.origins * SETTINGS["backtest_days"])
    wrongly, rightly = [], []
    for seed, (returns, gap) in enumerate(zip(histories[:runs], gaps, strict=False)):
        again = exception_counts(DESIGN, resamples(returns, DRAWS, seed))
        resampled = again[:, 0] - again[:, 1]
        wrongly.append(gap_pvalue(gap - gaps.mean(), resampled) <= 0.05)
        rightly.append(gap > 0 and gap_pvalue(gap, resampled) <= 0.05)
    rates = (f"{100 * np.mean(each):.0f}" for each in (z_test <= 0.05, wrongly, rightly))
    return [world, f"{gaps.mean():.0f}", f"{gaps.std():.0f}", *rates]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=400)
    runs = parser.parse_args().runs
    with ProcessPoolExecutor() as pool:
        rows = list(pool.map(measure, [(world, runs) for world in WORLDS]))
    header = ["Returns", "Mean gap", "Its spread", "Z test's size (%)", "Bootstrap's size (%)"]
    print(markdown_grid([*header, "Bootstrap's power (%)"], rows))


if __name__ == "__main__":
    main()
