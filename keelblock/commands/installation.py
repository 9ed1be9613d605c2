"""What the commands that use the database share."""

import argparse
import os
import sys


def add_data_option(parser: argparse.ArgumentParser) -> None:
    parser.add_argument("--data", metavar="FOLDER", help="the data folder (default: $KEELBLOCK_DATA_DIR, or ./data)")


def open_installation(options: argparse.Namespace, migrate: bool = True) -> None:
    """Start Django and bring the database up to date, or exit with the reason why not."""
    import django
    from django.core.exceptions import ImproperlyConfigured
    from django.core.management import call_command
    from django.db import OperationalError

    os.environ["DJANGO_SETTINGS_MODULE"] = "keelblock.settings"
    if options.data:
        os.environ["KEELBLOCK_DATA_DIR"] = options.data
    try:
        django.setup()
        if migrate:
            call_command("migrate", interactive=False, verbosity=0)
    except ImproperlyConfigured as error:
        sys.exit(str(error))
    except OSError as error:
        sys.exit(f"The data folder cannot be used: {error}. Choose another with --data.")
    except OperationalError as error:
        sys.exit(f"The database cannot be opened: {error}")
