"""Submitting a result, and deciding on it.

`approval` says what stands in the way of an approval. `submitting`, `reviewing` and `comments` are the acts, which
the pages and REST share. Each holds the plan's lock, and leaves a line in the `history`.
"""
