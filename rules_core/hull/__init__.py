"""Hull geometry and flotation. Axes: x forward, y to port, z up."""
