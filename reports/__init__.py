"""Shows a result to people: the calculation book, its tables and its drawings. Nothing here calculates."""
