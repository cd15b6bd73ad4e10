= Limitations

We had the authors' own series for at most one paper, and none of their code. Our slips are the
simplest account that we found of the print, and another account may be the true one. The prices are
public copies whose origin we could not always confirm. The survey's Indian stocks and coins were
listed by someone who knew which had become large. They are scored on under four years each, so for
them we cannot tell the market from the period. The futures are not adjusted for rolls, and the
bonds are priced from three yield curves.

The races hold one asset at a time, with daily prices and each model's default settings. They say
nothing of portfolios, of intraday data, or of a model that its user has tuned. The slowest models
are refitted only every 5 to 20 days, which handicaps them a little. Where a window has many
unchanged prices, the fitted densities give way to historical simulation.
<% if r.has_survey -%>
<% set flagged = r.survey_counts("flagged")["hyperbolic"] -%>
<% set bond_days = r.survey_counts("days").loc["Bonds", "hyperbolic"].sum() -%>
In the survey that happens on << (flagged > 0).sum() >> series, and on << (100 * flagged["Bonds"].sum() / bond_days) | number(1) >>% of the bonds' days.
<%- endif %> Ten-day VaR is scaled by the
root of time for every model, though Samanta et al. give the tail index a rule of its own. An interval is about other days on these series, and not about other
markets.

The text and the code were written by AI models. The library is tested against outside software and
published values where we found them. The work has not been peer reviewed, and has not been shown to
the papers' authors, whose corrections we would welcome.

= How to reproduce this

In the repository, `make` builds the environment, fetches the prices, checks each file against its
checksum, and rebuilds every table, figure and notebook, and this article. `make ARGS=survey` runs
the survey, whose tables the article otherwise takes from the repository. The prices belong to their
providers and are not distributed with it. We built these results from local copies of the files,
and have not tried their public addresses live.

The build fills in every result in this article, and stops if the results no longer support a
sentence that states a direction or a ranking. The file `results/ledger.csv` sets each printed number
beside ours, and `results/findings.csv` has the cells and the evidence for each finding. A config file
can enter a model of one's own in either race without refitting the others.
