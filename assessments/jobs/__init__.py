"""Running jobs so that each ends with exactly one outcome, whichever process dies and when.

`dispatch` tells workers of a job, `lanes` says which of them, and `leases` decides who holds it. `runner` calculates
it, while `watching` renews the lease and enforces the limits. Assessments, studies and papers are all jobs, each in a
table of its own: `runner.KINDS_OF_WORK` lists them.
"""
