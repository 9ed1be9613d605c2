"""Scale drawings in SVG. The same drawing serves the result page and the book."""
