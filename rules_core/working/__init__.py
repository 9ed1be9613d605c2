"""Formulas that show their working, the checks made with them, and the result that records both."""
