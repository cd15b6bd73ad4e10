<% macro registers(paper, authors) %>
#findings(<< r.findings(paper) | literal >>)[
  What the printed numbers of << authors >> show. A finding in bold changes a test's result or a ranking.
]

#verdicts(<< r.claims(paper) | literal >>)[Verdicts on the claims of << authors >>]
<% endmacro %>
