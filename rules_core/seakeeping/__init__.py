"""Motions of a ship in waves. Nothing here knows a rule."""
