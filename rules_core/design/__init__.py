"""Searches that call the assessment: the design assistant, and the margins."""
