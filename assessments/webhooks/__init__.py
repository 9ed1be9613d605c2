"""Tells other systems what has happened.

`events` records a delivery in the event's own transaction, `delivery` takes up those that are due, `sending` makes
one attempt, and `destinations` decides where it may go. `managing` is what an administrator does.
"""
