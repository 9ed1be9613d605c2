"""What ties the packages together: settings, URLs, workers and the command line."""

import gc

# A result is some 100,000 small objects in no cycle. At Python's default of 700, collecting takes a third of the time.
gc.set_threshold(50_000)
