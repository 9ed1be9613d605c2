"""Running jobs so that each ends with exactly one outcome, whichever process dies and when.

`dispatch` tells workers of a job, `leases` decides which of them holds it, and `runner` calculates it.
Papers and studies are jobs too, with the same columns in tables of their own: `runner.KINDS_OF_WORK` lists them.
"""
