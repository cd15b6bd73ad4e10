<% from "parts.typ" import registers %>
<% set design = r.settings.prakash %>
= Prakash, Sangwan and Singh: two transforms <prakash>

== Method

A window of << design.window >> returns, with mean $mu$ and standard deviation $sigma$, is standardised to
$x$. The transform of #cite(<manly1976>, form: "prose") removes skewness, and that of
#cite(<john1980>, form: "prose") then draws in both tails:

$ y = M(x) = (e^(gamma x) - 1) / gamma, wide w = J(y) = op("sign")(y) ((|y| + 1)^lambda - 1) / lambda. $

Each parameter maximises a normal likelihood. With $z_p$ the normal quantile, and $mu_w$ and $sigma_w$
the mean and standard deviation of $w$, the VaR of an investment $S$ is

$ VaR = -S [mu + sigma M^(-1)(J^(-1)(mu_w + z_p sigma_w))]. $

Each day's VaR is held against all of the next << design.backtest_days >> days' losses, and two
models' shares of exceptions in $N$ such trials are compared by

$ Z = (hat(p)_i - hat(p)_j) / sqrt(2 hat(p) (1 - hat(p)) \/ N), $ <z-test>

where $hat(p)$ is their mean. The rivals are the normal and historical simulation. The exercise is
repeated with a volatility from GARCH @bollerslev1986, and the paper concludes that for liquid stocks
the transforms give fewer exceptions than the normal, with less capital than historical simulation.

<% if r.scored %>
<% set counts = r.counts.loc["prakash"] %>
<% set slips = r.findings("prakash") | selectattr("kind", "eq", "slip") | list %>
<% set size = r.table("prakash", "z_test_size")["Nominal 1%"] %>
<% set tests = r.table("prakash", "valid_tests", "Without GARCH").query("Market == 'liquid'") %>
<% set own = r.ledger.query("paper == 'prakash'") %>
<% set first = own[own.exhibit.isin(["table1", "table2"])] %>
== What reproduces

Of << counts.total >> printed numbers, << counts.exact >> are exact and << counts.close >> are close.
That takes << slips | length >> steps that the text does not describe. Most are of no consequence, and
one is only the vintage of the prices (P1). One of them, the count of forecast days in P7, was found
by search, and we admit it because the same count serves several stocks in two tables.
<% call checked(not (first.status == "differs").any()) %>The statistics of the returns and the fitted
transforms, in the paper's Tables 1 and 2, leave no number that differs.<% endcall %> In Tables 3 to 5,
<< counts.unexplained >> numbers remain unexplained. They hang on three questions: what Panel C's
historical VaR is, how the quantile is mapped back for three of the stocks, and which GARCH fits the
authors' software reached for two. The fault there may be ours.

== What follows

<% call checked((tests["Paper's design Fewer"] > 0).all()) %>The direction of the main result
survives every correction: the transforms give fewer exceptions than the normal for all
<< tests | length >> liquid stocks.<% endcall %>
<% call checked(r.verdict("prakash", "lie between") == "holds") %>So does the finding that their
capital lies between that of the two rivals.<% endcall %>
<% call checked(size["Overlapping Z test"] > 10 and tests["Paper's design p-value"].min() > 0.05) %>
The significance does not. The test in @z-test treats the trials as independent, though one bad day
enters up to << design.backtest_days >> of them. In simulations it tells two equally good models
apart << size["Overlapping Z test"] | number >>% of the time, at a nominal 1%. A stationary bootstrap
@politis1994 of the same design gives p-values of << tests["Paper's design p-value"].min() | number(2) >>
to << tests["Paper's design p-value"].max() | number(2) >>.<% endcall %> The sample is too short to
decide, which is no evidence against the method. @comparison and @survey take it to longer samples.

<% call checked(r.verdict("prakash", "Christoffersen") == "fails" and r.verdict("prakash", "sum of their VaRs") == "fails") %>
Two lesser statements do not hold. In the corrected reading, which counts the actual consecutive
exceptions (P10), the test of #cite(<christoffersen1998>, form: "prose") rejects independence in
some cases.<% endcall %>
<% set lr = r.panels("prakash", "table3_corrected").xs("Christoffersen LR", level="row").filter(like="JDManly") -%>
<% call checked(lr.max().max() < 6.63) %>None of them is a case of the transforms.<% endcall %> And the
VaRs of two uncorrelated positions do not add. Their squares nearly do, so the sum errs on the safe
side.

<< registers("prakash", "Prakash et al.") >>
<% endif %>
