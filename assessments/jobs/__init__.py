"""Running jobs so that each ends with exactly one outcome, whichever process dies and when.

`dispatch` tells workers of a job, `leases` decides which of them holds it, and `runner` calculates it.
Issuing a paper is a job of a second kind, with the same columns in a table of its own.
"""
