RUN = {"name": plan.name, "seed": plan.config["seed"]}
SCORES = [*rules.ledger.output, *rules.claims.output] if plan.papers else []
if plan.papers and plan.scored:
    SCORES += rules.findings.output
SUMMARY = list(rules.summary.output) if plan.papers and plan.scored else []
RESULTS = [*(plan.outputs(study) for study in plan.studies), SCORES, SUMMARY]


rule paper_page:
    """The README of a paper's folder: its printed tables, beside the print."""
    input:
        tables=plan.stored_tables("{paper}"),
        review=plan.stored_review("{paper}"),
        code=code("paper_page.py"),
    output:
        plan.result("{paper}", "README.md"),
    log:
        plan.log("page/{paper}"),
    wildcard_constraints:
        paper="|".join(PAPERS),
    conda:
        CONDA
    resources:
        mem_mb=700,
    params:
        figures=lambda wildcards: way_to_figures(wildcards.paper),
    script:
        "../scripts/paper_page.py"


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


rule article:
    """The replication as a paper: src/tailvar/report/templates/article/."""
    input:
        results=RESULTS,
        survey=plan.tables("survey") if plan.with_survey else [],
        by_series=plan.result("survey", "series.csv") if plan.with_survey else [],
        references=plan.shipped("references.bib"),
        code=code("article.py") + templates(),
    output:
        pdf=plan.result(plan.article),
        opening=plan.work("opening.txt"),
    log:
        plan.log("article"),
    conda:
        CONDA
    resources:
        mem_mb=700,
    params:
        run=RUN,
        settings={study: plan.settings(study) for study in [*plan.studies, "survey"]},
        left_out=plan.left_out,
        # As inputs, the survey's committed tables would set the survey running.
        survey=survey_checksums(),
    script:
        "../scripts/article.py"


rule report:
    """One page with the scorecard, the verdicts, every exhibit and the provenance."""
    input:
        results=RESULTS,
        article=rules.article.output.pdf,
        opening=rules.article.output.opening,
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
