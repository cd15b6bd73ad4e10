<% macro registers(paper, authors) %>
#findings(<< r.findings(paper) | literal >>)[
  Findings on << authors >> Those in bold change a test's result or a ranking. The tables and equations that they name are the paper's.
]

#verdicts(<< r.claims(paper) | literal >>)[Verdicts on the claims of << authors >>]
<% endmacro %>
