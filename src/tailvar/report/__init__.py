"""Pages for people: the report, the notebooks' displays, and the page of a backtest."""
