"""Example plans to start from. The ships are imaginary."""

from pathlib import Path

_FOLDER = Path(__file__).parent


def example_names() -> list[str]:
    return sorted(path.stem for path in _FOLDER.glob("*.json"))


def example_file(name: str) -> bytes:
    """The content of an example's plan file. Raises KeyError for an unknown name."""
    if name not in example_names():
        raise KeyError(name)
    return (_FOLDER / f"{name}.json").read_bytes()
