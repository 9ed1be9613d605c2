"""Structural mechanics that knows no rule."""
