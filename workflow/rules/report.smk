RUN = {"name": plan.name, "seed": plan.config["seed"]}
SCORES = [*rules.ledger.output, *rules.claims.output] if plan.papers else []
if plan.papers and plan.scored:
    SCORES += rules.findings.output
SUMMARY = list(rules.summary.output) if plan.papers and plan.scored else []


rule notebook:
    """A notebook, executed against this run's results."""
    input:
        notebook=plan.shipped("notebooks", "{name}.ipynb"),
        results=lambda wildcards: notebook_inputs(wildcards.name),
        code=code("notebook.py"),
    output:
        plan.result("notebooks", "{name}.ipynb"),
    log:
        plan.log("notebook/{name}"),
    conda:
        CONDA
    resources:
        mem_mb=1500,
    params:
        run=RUN,
    script:
        "../scripts/notebook.py"


rule notebooks:
    """Every notebook."""
    input:
        expand(rules.notebook.output, name=[*plan.studies, "tutorial"]),


rule report:
    """One page with the scorecard, the verdicts, every exhibit and the provenance."""
    input:
        results=[*(plan.outputs(study) for study in plan.studies), SCORES, SUMMARY],
        prices=sorted({file for name in plan.all_series for file in plan.raw_files(name)}),
        code=code("report.py") + templates(),
    output:
        report(plan.result("report.html"), caption="../report/page.rst", category="Scorecard"),
    log:
        plan.log("report"),
    conda:
        CONDA
    resources:
        mem_mb=700,
    params:
        run=RUN,
        studies=plan.studies,
        left_out=plan.left_out,
        providers={name: source.provider for name, source in plan.sources.items()},
    script:
        "../scripts/report.py"
