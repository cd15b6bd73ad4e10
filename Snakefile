# Data flows one way: fetch, clean, fit, tables and figures, ledger, article, report, notebooks.
#
# Each study has its rules in workflow/rules/NAME.smk, where NAME is prakash, li, bohdalova,
# samanta, comparison or survey. A rule's docstring names the exhibits that it makes, and the file in
# src/tailvar/studies/NAME/ that holds their code.

from tailvar.pipeline.launch import launch

plan = launch(workflow, config)
config.update({key: plan.config[key] for key in ("mirrors", "archive", "fred")})


report: "workflow/report/workflow.rst"


include: "workflow/rules/common.smk"
include: "workflow/rules/data.smk"


for study in STUDIES:

    include: f"workflow/rules/{study}.smk"


include: "workflow/rules/survey.smk"
include: "workflow/rules/entrants.smk"
include: "workflow/rules/ledger.smk"
include: "workflow/rules/report.smk"


rule papers:
    """The replications alone, with the audit, the ledger and the verdicts."""
    input:
        [plan.outputs(paper) for paper in plan.papers],
        rules.audit.output,
        SCORES,
        SUMMARY,


rule all:
    """Everything: the replications, the comparison, the notebooks, the article and the report."""
    default_target: True
    input:
        rules.papers.input,
        [plan.outputs(study) for study in plan.studies],
        rules.notebooks.input,
        rules.article.output.pdf,
        rules.report.output,


# One target for each study: prakash, li, bohdalova, samanta and comparison.
for study in plan.studies:

    rule:
        name:
            study
        input:
            plan.outputs(study),
