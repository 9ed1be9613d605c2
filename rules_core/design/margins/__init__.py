"""How far a ship or a plan is from failing.

`envelope` gives the cargoes that a vessel can take, `suitability` judges one of them, and `sensitivity` finds the
checks of a plan that an error in its cargo's mass or centre could turn. `questions` and `answers` are their contracts.
"""
