"""The product's settings, kept away from any real installation that the environment names."""

import atexit
import os
import shutil
import tempfile
from pathlib import Path

_folder = Path(tempfile.mkdtemp(prefix="keelblock-tests-"))
atexit.register(shutil.rmtree, _folder, ignore_errors=True)

os.environ["KEELBLOCK_DATA_DIR"] = str(_folder)
os.environ["DATABASE_URL"] = os.environ.get("KEELBLOCK_TEST_DATABASE_URL", "")
for _name in ("REDIS_URL", "KEELBLOCK_EMAIL_URL", "KEELBLOCK_PUBLIC_URL", "KEELBLOCK_HTTPS", "KEELBLOCK_WEBHOOK_HOSTS"):
    os.environ.pop(_name, None)

from keelblock.settings import *  # noqa: E402, F403
from keelblock.settings import DATABASES  # noqa: E402

if not os.environ["DATABASE_URL"]:
    DATABASES["default"]["TEST"] = {"NAME": str(_folder / "test.sqlite3")}  # A file, so that threads lock as in use.
DATABASES["default"]["CONN_MAX_AGE"] = 0
PASSWORD_HASHERS = ["django.contrib.auth.hashers.MD5PasswordHasher"]
WHITENOISE_AUTOREFRESH = True  # Otherwise every test client would scan all static files.
