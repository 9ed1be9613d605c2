"""Small duties that a process repeats beside its work. There is no scheduler whose loss would stop them."""

import logging
import threading
import time
from collections.abc import Callable

from django.db import Error as DatabaseError
from django.db import connection

logger = logging.getLogger(__name__)


def repeat(chore: Callable[[], object], seconds: float) -> None:
    """In a thread of its own, for as long as the process lives."""

    def for_ever() -> None:
        while True:
            do_once(chore)
            time.sleep(seconds)

    threading.Thread(target=for_ever, name=chore.__name__, daemon=True).start()


def do_once(chore: Callable[[], object]) -> None:
    try:
        chore()
    except DatabaseError as error:
        logger.warning("%s cannot use the database: %s", chore.__name__, error)
    except Exception:
        logger.exception("%s broke down", chore.__name__)
    finally:
        connection.close()  # Celery's pool forks from its main process, and must not inherit a connection.
