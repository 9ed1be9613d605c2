"""Proposals and margins: asking for one, and working out its answer."""
