"""Measure how often the bootstrap intervals hold the truth. Run it with `make intervals`."""

import argparse
import warnings
from concurrent.futures import ProcessPoolExecutor

import numpy as np
from worlds import LEVEL, garch_days, standard_risk

import tailvar
from tailvar.exhibits.writers import markdown_grid

COVERAGE, DAYS = 0.9, 1000
# A model with no filter is given the shocks alone, which are independent.
CASES = (
    ("garch+t(joint=True)", "t"),
    ("garch+t", "t"),
    ("gjr+skew-t", "skewed"),
    ("garch+gpd", "skewed"),
    ("garch+historical", "skewed"),
    ("garch+normal", "normal"),
    ("garch+normal", "t"),
    ("t", "t"),
    ("historical", "t"),
)


def coverage(case: tuple[str, str, int]) -> list[str]:
    model, errors, runs = case
    warnings.simplefilter("ignore")
    held = []
    for seed in range(runs):
        world = garch_days(errors, DAYS + 1, seed)
        returns, volatility = world["return"].to_numpy(), world["volatility"].to_numpy()
        if "+" not in model:
            returns, volatility = returns / volatility, np.ones(1)
        risk = tailvar.estimate(returns[:-1], model, LEVEL, interval=COVERAGE, seed=seed)
        truths = volatility[-1] * np.array(standard_risk(errors))
        low, high = np.transpose([risk.var_interval, risk.es_interval])
        held.append((low <= truths) & (truths <= high))
    return [model, errors, *(f"{100 * share:.0f}" for share in np.mean(held, axis=0))]


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--runs", type=int, default=200)
    runs = parser.parse_args().runs
    with ProcessPoolExecutor() as pool:
        rows = list(pool.map(coverage, [(*case, runs) for case in CASES]))
    print(markdown_grid(["Model", "True errors", "VaR (%)", "ES (%)"], rows))


if __name__ == "__main__":
    main()
