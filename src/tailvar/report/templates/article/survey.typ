= The survey of further series <survey>

<% if not r.has_survey %>
The survey runs the same race on about a hundred further series, with hypotheses that were fixed
beforehand. This build has no tables of the survey, so it reports nothing from it. The repository
has them in `results/survey`, and `snakemake survey` computes them.
<% else %>
<% set series = r.survey("design", "Series") %>
<% set ranking = r.survey("ranking") %>
<% set tests = r.survey_rows("effects") %>
<% set result = tests["Test Result"] %>
<% set unseen = r.survey("effects_by_kind", "Unseen") %>
<% set kinds = r.survey("by_kind") %>
<% set capped = r.survey("design", "Models")["Flagged (%)"] %>
<% set windows = r.survey("variants", "Against the main window") %>
<% set rates = r.survey("variants", "Exceptions at 99% (%)") %>
<% set best = ranking.loc["ensemble"] %>
<% set admitted = ranking.query("Standing == 'eligible'") %>
<% set plain = ranking.loc[ranking.index | list | select("unfiltered") | list, "Loss Change"] %>
<% set skew = "ensemble against gjr+skew-t(joint)" %>
<% macro var(label) %><< tests.loc[label] | effect("VaR 99%", "%") >><% endmacro %>
<% macro es(label) %><< tests.loc[label] | effect("ES 97.5%") >><% endmacro %>
<% if not r.scored %>
This section is not computed by this run. It reports the survey's stored tables, which are of real prices.
<% endif %>

== Design

In the race's design, << ranking | length >> models forecast << series["Days"].sum() | number >> days on
<< series | length >> series from 2000 on: <% for kind, count in series.groupby("Asset", sort=False).size().items() %><< "and " if loop.last >><< count >> << kind if kind.startswith("Indian") else kind | lower >><< "." if loop.last else ", " >><% endfor %>
They are those of << r.survey("screen") | length >> candidates that pass a screen of the prices alone, for
length, pegs, stale quotes, gaps, bad ticks and near duplicates. No crash is removed. A core of
<< rates | length >> models also runs on windows of 100, 250 and 1,000 days, on a short position, and at
10 days. Each kind of asset has the same weight in every effect.

We fixed the series, << tests | length >> hypotheses and the rule for the advice in the repository before
any model ran on these files. That is not a public registration, and we had seen the earlier race,
which shares << (series["Seen"] == "yes").sum() >> of the series and the same crises.
<% call checked((unseen["VaR 99% Change"] - r.survey("effects_by_kind", "All")["VaR 99% Change"]).abs().max() < 1) %>
Leaving those series out moves no effect over all the kinds by as much as a point.<% endcall %> Each
hypothesis is that one model has a lower quantile loss at 99% than a rival, and Holm's adjustment
spans them all. Changes below are in per cent of the rival's loss, and @effects has every one. A
difference that is not shown may still be real.

== Answers

*The transforms.*
<% call checked(result["garch+manly-jd against garch+normal"] == "better" and tests.loc["garch+manly-jd against garch+normal", "Test Holm"] > 0.01) %>
Under GARCH they beat the normal, with a change of << var("garch+manly-jd against garch+normal") >>, though
only just after adjustment.<% endcall %>
<% call checked(result["manly-jd against normal"] == "not shown" and result["manly-jd against normal, window-100"] == "not shown") %>
With no filter a gain over the normal is not shown, either at 500 days, << var("manly-jd against normal") >>,
or at the paper's 100, << var("manly-jd against normal, window-100") >>.<% endcall %>
<% call checked(result["manly-jd against historical, window-100"] == "better") %>At 100 days they beat
historical simulation, << var("manly-jd against historical, window-100") >>, which there rests on the one or
two worst days.<% endcall %>
<% call checked((result.filter(regex="manly-jd against .*(gpd|yeo)") == "not shown").all() and "worse" not in result.filter(like="manly-jd").values) %>
They are not shown to differ from Yeo and Johnson's transform or the Pareto tail, and lose no
comparison.<% endcall %> Their FZ0 loss against the normal's changes by << es("manly-jd against normal") >>
hundredths, and by << es("garch+manly-jd against garch+normal") >> under GARCH, where their ES is still
rejected on << ranking.loc["garch+manly-jd", "Rejected ES"] >> series.

*Li's band.*
<% call checked(result["li against normal"] == "not shown" and result["li against normal, short"] == "worse" and (result.filter(like="ewma+li") == "worse").all()) %>
In our two-sided form it does not help. With no filter it is not shown to differ from the normal for a
long position, and is worse for a short one, << var("li against normal, short") >>. Under EWMA it is worse
for both.<% endcall %> For a long position our turning point stands in on << capped["li"] | number >>% of days
with no filter and << capped["ewma+li"] | number >>% under EWMA, so this tests that rule as well as Li's idea.

*The $t$ and the mixtures.*
<% call checked(result["garch+t against garch+normal"] == "better" and (result.filter(regex="^t |mixture") == "not shown").all()) %>
Under GARCH the $t$ beats the normal, << var("garch+t against garch+normal") >>. No gain is shown for the
$t$ alone, at one day or ten, or for a mixture.<% endcall %>

*The tail index and the hyperbolic, on bonds.*
<% call checked("better" not in result.filter(regex="^hill|^hyperbolic").values and (result.filter(like="riskmetrics") == "worse").all()) %>
By this score they do not lead. Both lose to RiskMetrics, the tail index by
<< var("hill against riskmetrics(0.94)") >>.<% endcall %> That contest is between a model that follows
volatility and two that do not, and our score is not Samanta et al.’s.
<% set rate = ranking["Exceptions %"] -%>
<% call checked((rate["hill"] - 1) | abs < (rate["hyperbolic"] - 1) | abs < rate["riskmetrics(decay=0.94)"] - 1) %>
By their measure of nearness to 1%, over all the kinds of asset, these three come in their order: the
tail index has exceptions on << rate["hill"] | number(2) >>% of days, the hyperbolic on
<< rate["hyperbolic"] | number(2) >>% and RiskMetrics on << rate["riskmetrics(decay=0.94)"] | number(2) >>%.<% endcall %>

*The ensemble.*
<% call checked(result[skew] == "not shown" and result.filter(like=skew).eq("better").sum() == 1 and result[skew ~ ", window-100"] == "better") %>
It is not shown to beat GJR with a jointly fitted skewed $t$ in the main design, << var(skew) >>, or in any
variant but the window of 100 days, << var(skew ~ ", window-100") >>.<% endcall %> At that window its ES is
finite throughout on only << tests.loc[skew ~ ", window-100", "ES 97.5% Series"] | number >> series.

#figure(
  image("effects.pdf", width: 86%),
  placement: auto,
  caption: [The survey's hypotheses. FZ0 needs a finite ES on every day, which the Pareto tail and the
    ensemble have on few series at a window of 100 days, and the mixture of $t$ distributions on few at
    any. Li's band defines no ES.],
) <effects>

== Advice

The rule admits a model if its ES is nearly always finite and its 99% VaR is exceeded on 0.5% to 1.5%
of days, and then takes the lowest loss over both levels.
<% call checked(best["Standing"] == "recommended") %>It recommends << "ensemble" | model >>, whose loss
differs from the normal's by << best | effect("Loss", "%") >>.<% endcall %> That lead was measured on the data
that picked it, and << (admitted["Gap Low"] <= 0).sum() >> other admitted models cannot be told from it
(@leaders). The rest of this section is exploratory.

<% call checked(ranking.loc["garch+normal", "Loss Change"] < 0.8 * best["Loss Change"] and plain.min() > ranking.loc["garch+normal", "Loss Change"] and ranking.loc["garch+normal", "Exceptions %"] > 1.5) %>
Most of the gain comes from following volatility, and a heavy tail then brings the exceptions near
their promise.<% endcall %>
<% call checked(windows.loc["ensemble", "window-100 Low"] > 0 and windows.loc["ensemble", "window-1000 Low"] < 0 < windows.loc["ensemble", "window-1000 High"]) %>
The ensemble needs a long window: its loss changes by << windows.loc["ensemble"] | effect("window-100", "%") >>
at 100 days, and no change is shown at 1,000.<% endcall %>
<% set own = kinds.loc["ensemble"].drop(["All", "Unseen"]) -%>
Its change against the normal runs from << own.min() | signed >>% (<< own.idxmin() >>) to
<< own.max() | signed >>% (<< own.idxmax() >>), so on some markets and years it gains little.

<% set shown = (ranking.index[:4] | list) + ["garch+normal", "riskmetrics(decay=0.94)", "caviar(slope=asymmetric)", "gas", plain.idxmin(), "hill", "manly-jd", "historical", "t", "li", "normal"] %>
#figure(
  ruled(
    7,
    ([], [Loss less the \ normal's (%)], [Loss less the \ ensemble's (points)], [Exceptions \ at 99% (%)], [Rate \ rejected], [Independence \ rejected], [ES \ rejected]),
    (<% for name, row in ranking.iterrows() if name in shown %>
      [<< name | short | model >>], [<< row["Loss Change"] | signed >>], [<< row | effect("Gap") if name != "ensemble" >>],
      [<< row["Exceptions %"] | number(2) >>],
      <% for test in ["Coverage", "Clusters", "ES"] %>[<< row["Rejected " ~ test].split()[0] if row["Rejected " ~ test] != "0 of 0" else "no ES" >>], <% endfor %>
    <% endfor %>),
    align: numbers,
  ),
  placement: auto,
  caption: [The survey's four leaders and some familiar models, best first. The last three columns count
    the series, of << series | length >>, on which a test rejects at 5% with no adjustment. ES is tested at
    97.5% @mcneil2000.],
) <leaders>
<% endif %>
