"""Drafts, their frozen revisions, the jobs that assess those, and the REST interface."""
