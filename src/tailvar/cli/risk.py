"""`tailvar var`."""

import math
from typing import Any

from tailvar.cli.output import print_json, print_table
from tailvar.cli.sample import Sample, chosen_models, load_sample
from tailvar.errors import InputError
from tailvar.exhibits.escape import printable
from tailvar.models.estimate import estimate
from tailvar.models.moments import moments
from tailvar.models.position import money_loss
from tailvar.models.registry import parse_model


def _results(sample: Sample, arguments: Any, position: str) -> list[dict[str, Any]]:
    rows = []
    for model in chosen_models(arguments.model, len(sample.returns)):
        risk = estimate(
            sample.returns, model, arguments.level or [0.99], position=position,
            horizon=arguments.horizon, scaling=arguments.scaling, seed=arguments.seed,
        )  # fmt: skip
        for level in risk.level:
            losses = {"var": float(risk.var[level]), "es": float(risk.es[level])}
            amounts = {
                f"{name}_amount": float(money_loss(loss, arguments.value, arguments.kind, position))
                if math.isfinite(loss) else loss
                for name, loss in losses.items()
                if arguments.value
            }  # fmt: skip
            rows.append(
                {
                    "model": model,
                    "level": level,
                    **losses,
                    **amounts,
                    "flag": risk.flag[level],
                    "notes": risk.notes,
                }
            )
    return rows


def _print(sample: Sample, rows: list[dict[str, Any]], arguments: Any, position: str) -> None:
    def show(number: float, style: str = "{:.2%}" if sample.fractions else "{:.4g}") -> str:
        return (
            "not defined"
            if math.isnan(number)
            else "infinite"
            if math.isinf(number)
            else style.format(number)
        )

    found = moments(sample.returns)
    verdict = "rejected" if found.jarque_bera_pvalue < 0.05 else "not rejected"
    print(printable(f"{sample.name}: {found.count:,} {arguments.kind} returns{sample.period}"))
    print(
        f"Mean {show(found.mean)}, standard deviation {show(found.deviation)}, "
        f"skewness {found.skewness:.2f}, excess kurtosis {found.excess_kurtosis:.2f}"
    )
    pvalue = "< 0.001" if found.jarque_bera_pvalue < 0.001 else f"= {found.jarque_bera_pvalue:.3f}"
    print(f"Jarque-Bera {found.jarque_bera:,.1f}, p {pvalue}: normality is {verdict}\n")
    print(f"{arguments.horizon}-day loss on a {position} position")
    amounts = {"VaR amount": "var_amount", "ES amount": "es_amount"} if arguments.value else {}
    lines = [
        [
            row["model"] + (f" (flagged: {row['flag']})" if row["flag"] else ""),
            f"{100 * row['level']:g}%",
            show(row["var"]),
            show(row["es"]),
            *(show(row[key], "{:,.2f}") for key in amounts.values()),
        ]
        for row in rows
    ]
    print_table(["Model", "Level", "VaR", "ES", *amounts], lines)


def run(arguments: Any) -> None:
    for model in arguments.model or ():
        parse_model(model)
    if arguments.value is not None and not 0 < arguments.value < math.inf:
        raise InputError("--value must be a positive amount. For a short position add --short.")
    sample, position = load_sample(arguments), "short" if arguments.short else "long"
    rows = _results(sample, arguments, position)
    if not arguments.json:
        _print(sample, rows, arguments, position)
        return
    found = moments(sample.returns)
    print_json(
        {
            "observations": found.count,
            "horizon": arguments.horizon,
            "position": position,
            "moments": {
                "mean": found.mean,
                "sd": found.deviation,
                "skewness": found.skewness,
                "excess_kurtosis": found.excess_kurtosis,
                "jarque_bera": found.jarque_bera,
                "jarque_bera_pvalue": float(found.jarque_bera_pvalue),
            },
            "results": rows,
        }
    )
