from tailvar.pipeline.launch import launch

plan = launch(workflow, config)
config.update({key: plan.config[key] for key in ("mirrors", "archive", "fred")})


include: "workflow/rules/common.smk"
include: "workflow/rules/data.smk"
include: "workflow/rules/studies.smk"
include: "workflow/rules/ledger.smk"


rule papers:
    """The replications alone, with the audit, the ledger and the verdicts."""
    input:
        [plan.outputs(paper) for paper in plan.papers],
        rules.audit.output,
        [rules.ledger.output, rules.claims.output] if plan.papers else [],
        rules.summary.output if plan.papers and plan.scored else [],


rule all:
    """Everything."""
    default_target: True
    input:
        rules.papers.input,
        [plan.outputs(study) for study in plan.studies],


for study in plan.studies:

    rule:
        name:
            study
        input:
            plan.outputs(study),
