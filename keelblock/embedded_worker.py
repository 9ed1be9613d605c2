"""The worker of the set-up without a broker: a child process that polls the job rows."""

import logging
import multiprocessing
import signal
import threading
from multiprocessing.connection import Connection

import django
from django.db import close_old_connections

logger = logging.getLogger(__name__)

POLL_SECONDS = 0.25
RESTART_SECONDS = 1
GRACE_SECONDS = 10


class EmbeddedWorker:
    """Keeps a worker process alive while the context lasts. A calculation that kills it leaves the pages up."""

    def __init__(self) -> None:
        self._stopping = threading.Event()
        self._supervisor = threading.Thread(target=self._supervise, name="supervisor")

    def __enter__(self) -> None:
        self._supervisor.start()

    def __exit__(self, *_exception: object) -> None:
        self._stopping.set()
        self._supervisor.join()

    def _supervise(self) -> None:
        while True:
            self._keep_one_process()
            if self._stopping.wait(RESTART_SECONDS):
                return
            logger.warning("The worker died, and is started again")

    def _keep_one_process(self) -> None:
        context = multiprocessing.get_context("spawn")
        # Nothing is sent down this pipe. The worker ends when it closes, which it does even if the server is killed.
        far_end, lifeline = context.Pipe(duplex=False)
        process = context.Process(target=_work, args=[far_end], name="keelblock-worker")
        process.start()
        far_end.close()
        logger.info("The worker is process %s", process.pid)
        while process.is_alive() and not self._stopping.wait(POLL_SECONDS):
            pass
        lifeline.close()
        process.join(GRACE_SECONDS)
        process.kill()  # A job that is cut short is run again once its lease has lapsed.
        process.join()


def _work(lifeline: Connection) -> None:
    signal.signal(signal.SIGINT, signal.SIG_IGN)  # Ctrl+C reaches this process too, but the job in hand is finished.
    django.setup()
    from assessments.jobs.runner import run_next

    busy = True
    while not _is_cut(lifeline, wait=0 if busy else POLL_SECONDS):
        try:
            busy = run_next()
        except django.db.Error as error:
            logger.warning("The worker cannot use the database: %s", error)
            close_old_connections()
            busy = False


def _is_cut(lifeline: Connection, wait: float) -> bool:
    try:
        return lifeline.poll(wait)
    except BrokenPipeError:  # How Windows reports it.
        return True
