"""The folder that holds an installation's SQLite database and generated secret."""

import os
import secrets
from pathlib import Path


def data_folder() -> Path:
    """The folder, made if need be so that only its owner can enter it."""
    folder = Path(os.environ.get("KEELBLOCK_DATA_DIR") or "data").resolve()
    folder.mkdir(mode=0o700, parents=True, exist_ok=True)
    return folder


def stored_secret() -> str:
    """The installation's secret key, generated on first use."""
    path = data_folder() / "secret-key"
    path.touch(mode=0o600)
    if not path.stat().st_size:
        # Processes that start together may each append a line. All of them then read the first.
        with path.open("a", encoding="ascii") as file:
            file.write(secrets.token_urlsafe(50) + "\n")
    return path.read_text(encoding="ascii").splitlines()[0]
