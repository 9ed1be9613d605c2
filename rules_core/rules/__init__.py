"""One package for each rule text: its formulas, tables, limits and requirements."""
