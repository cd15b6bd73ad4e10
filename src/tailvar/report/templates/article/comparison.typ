= The race on later prices <comparison>

== Method

Each model is a _shape_ for the distribution, alone or fitted to returns that a volatility _filter_
has standardised. The filters are GARCH and its asymmetric form, GJR @glosten1993:

$ r_t = mu + e_t, wide sigma_(t+1)^2 = omega + (alpha + gamma bb(1)_(e_t < 0)) e_t^2 + beta sigma_t^2, wide VaR_(t+1) = -(mu + sigma_(t+1) q_p). $

Here $q_p$ is the shape's quantile for $e_t \/ sigma_t$, and GARCH has $gamma = 0$. A name such as
<< "gjr+manly-jd" | model >> gives the filter and then the shape, which here is the two transforms.
Beside the papers' shapes we run the skewed $t$ @hansen1994, the transform of
#cite(<yeo2000>, form: "prose") and the generalised Pareto tail, << "gpd" | model >> @mcneil2000. Every shape
runs under both filters, so that none wins by having the better one. The other rivals are the $t$
and skewed $t$ fitted jointly with their filter, CAViaR @engle2004, the one-factor model of
#cite(<patton2019>, form: "prose"), and << "ensemble" | model >>, which is the plain mean of
<< ensemble | map("model") | listed >>.

Any higher VaR has fewer exceptions, so we judge by scores that the truth minimises. For a loss $L$
they are the quantile loss for VaR, and the FZ0 loss for VaR and ES together @patton2019:

$ Q = (bb(1)_(L > VaR) - p)(L - VaR), wide "FZ0" = (L - VaR)^+ / (p ES) + VaR / ES + ln ES - 1. $

Each series' quantile loss is divided by the normal's mean on that series. Series move together, so
we average two models' difference over the series on each day, and test that one daily series
@diebold1995. Its standard error allows for long autocorrelation @newey1987 @lazarus2018. All
intervals are at 95%.

<% if "comparison" not in r.studies %>
This run did not race the models.
<% else %>
<% set series = r.table("comparison", "design", "Series") %>
<% set ranking = r.table("comparison", "ranking", "99%") %>
== Results

The << ranking | length >> models forecast << series["Days"].sum() | number >> days on
<< series | length >> series, one day ahead, from a window of << r.settings.comparison.window >> days
(@shapes).
<%- if r.whole %>
<% set loss = 100 * (r.table("comparison", "by_asset", "Quantile loss relative to the normal")["All"] - 1) -%>
<% set plain = loss[loss.index | list | select("unfiltered") | list] -%>
<% set rejected = ranking["Rejected Coverage"] -%>
<% set second = loss.drop("ensemble") -%>
The series are the papers' kinds of asset after their samples end, with two stock indices and oil.
This race is exploratory: we set its field and some of its tests with results in view, and chose
<< "ensemble" | model >> on it.

<% call checked(loss["garch+normal"] < plain.min() < 0) %>For loss, the filter matters more than the
shape. The best shape with no filter, << plain.idxmin() | short | model >>, lowers the normal's loss
by << (-plain.min()) | number(1) >>%, and GARCH with a normal shape lowers it by
<< (-loss["garch+normal"]) | number(1) >>%.<% endcall %>
<% call checked(rejected["mixture"] < rejected["garch+normal"] / 2) %>For the number of exceptions it
is the reverse. An exact test of the 99% VaR, adjusted for the many series @holm1979, rejects
<< "garch+normal" | model >> on << rejected["garch+normal"] | number >> series, and the mixture with no
filter on << rejected["mixture"] | number >>.<% endcall %>
<% call checked(loss.idxmin() == "ensemble") %>The lowest loss is that of << "ensemble" | model >>,
<< (-loss.min()) | number(1) >>% below the normal's. The best single model,
<< second.idxmin() | short | model >>, is << (-second.min()) | number(1) >>% below it.<% endcall %>

<% set long = r.table("comparison", "transforms_scored", "Without GARCH") %>
<% set short = r.table("comparison", "transforms_scored", "Without GARCH, on 100 days").loc["Manly-JD"] %>
<% set own, placebo = long.loc["Manly-JD"], long.loc["Placebo"] %>
The transforms have fewer exceptions than the normal on << own["With fewer exceptions"] | number >> of
these series.
<% call checked(placebo["With fewer exceptions"] >= own["With fewer exceptions"]) %>That alone shows
nothing, since a placebo that multiplies the normal's VaR by << placebo_factor >> has fewer on
<< placebo["With fewer exceptions"] | number >>.<% endcall %>
The transforms change the 99% loss by << own["Change in loss (%)"] | signed >>%
(<< own["p-value"] | pvalue >>), and the placebo by << placebo["Change in loss (%)"] | signed >>%
(<< placebo["p-value"] | pvalue >>). At the paper's own window of 100 days the transforms change it by
<< short["Change in loss (%)"] | signed >>% (<< short["p-value"] | pvalue >>).
<% call checked(own["p-value"] > 0.05 and short["p-value"] > 0.05) %>These series are too few to
settle it.<% endcall %>
<% endif %>

#figure(
  image("shapes.pdf", width: 90%),
  placement: auto,
  caption: [The race: each shape alone and under each filter, as means over the series. The loss is
    over both levels, and lower is better.],
) <shapes>
<% endif %>
