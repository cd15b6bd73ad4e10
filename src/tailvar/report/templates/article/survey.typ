= The survey of fresh series <survey>

<% if not r.has_survey %>
The survey runs the same race on about a hundred further series, with hypotheses that were fixed
beforehand. This build has no tables of the survey, so it reports nothing from it. The repository
has them in `results/survey`, and `snakemake survey` computes them.
<% else %>
SURVEY
<% endif %>
