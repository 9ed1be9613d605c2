import atexit
import os

from django.core.wsgi import get_wsgi_application

from keelblock import chores

os.environ.setdefault("DJANGO_SETTINGS_MODULE", "keelblock.settings")

SAVE_COUNTS_SECONDS = 5

application = get_wsgi_application()

# Models cannot be imported until Django has started.
from assessments.models.tallies import save_counts  # noqa: E402
from keelblock.body_limit import free_old_bodies  # noqa: E402

free_old_bodies()
chores.repeat(save_counts, SAVE_COUNTS_SECONDS)
atexit.register(chores.do_once, save_counts)
