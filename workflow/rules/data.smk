rule fetch:
    """A pinned file, from the cache, a mirror, its URL or Software Heritage."""
    output:
        update("data/raw/{file}"),
    log:
        "data/raw/logs/{file}.log",
    wildcard_constraints:
        file="|".join(map(re.escape, plan.sources)),
    localrule: True
    conda:
        CONDA
    resources:
        mem_mb=200,
    params:
        sources=lambda wildcards: [asdict(plan.sources[wildcards.file])],
    script:
        "../scripts/fetch.py"


rule download:
    """A series from FRED or Yahoo Finance."""
    output:
        update("data/raw/{service,fred|yahoo}/{symbol}.csv"),
    log:
        "data/raw/logs/{service}-{symbol}.log",
    localrule: True
    conda:
        CONDA
    resources:
        mem_mb=500,
    script:
        "../scripts/download.py"


rule clean:
    """One series: read, spliced or priced as the config says."""
    input:
        files=lambda wildcards: plan.raw_files(wildcards.series),
        code=code("clean.py"),
    output:
        prices=plan.clean("{series}"),
        record=plan.clean("{series}", "json"),
    log:
        plan.log("clean/{series}"),
    conda:
        CONDA
    resources:
        mem_mb=500,
    params:
        spec=lambda wildcards: plan.spec(wildcards.series),
        sources=lambda wildcards: list(map(asdict, plan.pinned(wildcards.series))),
    script:
        "../scripts/clean.py"


rule quality:
    """Rows read and dropped, gaps and largest moves for a study's series."""
    input:
        records=lambda wildcards: [plan.clean(s, "json") for s in plan.series_read(wildcards.study)],
        code=code("quality.py"),
    output:
        csv=plan.result("{study}", "quality.csv"),
        md=plan.result("{study}", "quality.md"),
    log:
        plan.log("quality/{study}"),
    conda:
        CONDA
    resources:
        mem_mb=500,
    script:
        "../scripts/quality.py"
