import argparse
import os
import signal
import socket
import sys

from keelblock.commands import Commands
from keelblock.commands.installation import add_data_option, open_installation

EVERY_ADDRESS = ("0.0.0.0", "::")


def register(commands: Commands) -> None:
    parser = commands.add_parser("serve", help="run the web application with its workers")
    parser.add_argument("--host", default="127.0.0.1", help="the address to listen on (default: this machine only)")
    parser.add_argument("--port", type=int, default=8000, help="the port (default: 8000; 0 takes a free one)")
    parser.add_argument("--demo", action="store_true", help="load the examples and print passwords for demo users")
    parser.add_argument(
        "--workers",
        type=int,
        choices=range(1, 65),
        default=1,
        metavar="N",
        help="for each of the two lanes (default: 1)",
    )
    add_data_option(parser)
    parser.set_defaults(run=run)


def run(options: argparse.Namespace) -> int:
    listener = _listen(options.host, options.port)
    host = f"[{options.host}]" if ":" in options.host else options.host
    os.environ.setdefault("KEELBLOCK_ALLOWED_HOSTS", "*" if options.host in EVERY_ADDRESS else host)
    open_installation(options)

    from django.conf import settings
    from waitress.server import create_server

    from assessments.webhooks.delivery import deliver_due
    from keelblock import chores
    from keelblock.body_limit import limit_bodies
    from keelblock.embedded_worker import embedded_workers
    from keelblock.wsgi import application

    server = create_server(
        application,
        sockets=[listener],
        threads=8,
        clear_untrusted_proxy_headers=not settings.SECURE_PROXY_SSL_HEADER,
    )
    limit_bodies(server)
    _introduce_users(options.demo)
    for stop in (signal.SIGINT, signal.SIGTERM):
        signal.signal(stop, lambda *_signal: sys.exit(0))
    chores.repeat(deliver_due, 1)
    with embedded_workers(options.workers):
        address = f"http://{'localhost' if options.host in EVERY_ADDRESS else host}:{listener.getsockname()[1]}/"
        print(f"Keelblock is at {address} (Ctrl+C stops it)", flush=True)
        server.run()
    return 0


def _listen(host: str, port: int) -> socket.socket:
    """Take the port before anything else, so that a second server changes nothing under the first."""
    try:
        return socket.create_server((host, port), family=socket.AF_INET6 if ":" in host else socket.AF_INET)
    except (OSError, OverflowError) as error:
        sys.exit(f"Cannot listen on {host}, port {port}: {error}. Choose another with --port or --host.")


def _introduce_users(demo: bool) -> None:
    from accounts.models import User
    from keelblock.demo import load_demo

    if demo:
        print("Demo users, with new passwords at each start:")
        for username, password in load_demo().items():
            print(f"    {username}  {password}")
    elif not User.objects.exists():
        print("There are no users yet. Start with --demo, or see: keelblock admin --help")
