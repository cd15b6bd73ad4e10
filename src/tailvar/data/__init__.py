"""Getting prices: fetching, reading, splicing and cleaning."""
