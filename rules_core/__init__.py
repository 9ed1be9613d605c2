"""The calculation library. It knows nothing of the web application."""

__version__ = "0.1.0"
