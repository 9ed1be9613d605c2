"""Settings for both set-ups. docs/deployment.md lists the environment variables that choose between them."""

import os
import re
from datetime import timedelta
from typing import Any
from urllib.parse import unquote, urlsplit

import dj_database_url
from django.core.exceptions import ImproperlyConfigured

from assessments.webhooks.destinations import origins_in
from keelblock.data_folder import data_folder, stored_secret


def _positive(name: str, default: float) -> float:
    given = os.environ.get(name) or str(default)
    if not re.fullmatch(r"\d{1,7}(\.\d+)?", given) or not float(given):
        raise ImproperlyConfigured(f"{name} must be a number above zero and below ten million, such as {default}.")
    return float(given)


SECRET_KEY = os.environ.get("KEELBLOCK_SECRET_KEY") or stored_secret()
DEBUG = os.environ.get("KEELBLOCK_DEBUG") == "1"
ALLOWED_HOSTS = ["localhost", "127.0.0.1", "[::1]"]
ALLOWED_HOSTS += os.environ.get("KEELBLOCK_ALLOWED_HOSTS", "").replace(",", " ").split()
# Where QR codes and emails point. It has no slash at its end, and is empty if the operator has not set it.
PUBLIC_URL = os.environ.get("KEELBLOCK_PUBLIC_URL", "").rstrip("/")
if PUBLIC_URL:
    if not re.fullmatch(r"https?://[^\s/?#@]+", PUBLIC_URL):
        raise ImproperlyConfigured("KEELBLOCK_PUBLIC_URL must be like https://keelblock.example.org, with no path.")
    ALLOWED_HOSTS.append(re.sub(r"^https?://|:\d+$", "", PUBLIC_URL))

if os.environ.get("KEELBLOCK_HTTPS") == "1":
    SECURE_PROXY_SSL_HEADER = ("HTTP_X_FORWARDED_PROTO", "https")
    SESSION_COOKIE_SECURE = CSRF_COOKIE_SECURE = LANGUAGE_COOKIE_SECURE = SECURE_SSL_REDIRECT = True
    SECURE_REDIRECT_EXEMPT = ["^(health|ready|metrics)/$"]  # These are asked directly, not through the proxy.
    SECURE_HSTS_SECONDS = 180 * 24 * 3600  # Under a year, so that no browser's preload list takes the name for good.
    SECURE_HSTS_INCLUDE_SUBDOMAINS = SECURE_HSTS_PRELOAD = True

INSTALLED_APPS = [
    "reports",  # First, so that the book keeps its own words where two catalogues translate the same message.
    "keelblock",
    "frontend",
    "assessments",
    "vessels",
    "accounts",
    "django.contrib.auth",
    "django.contrib.contenttypes",
    "django.contrib.sessions",
    "django.contrib.staticfiles",
    "axes",
    "django_filters",
    "django_htmx",
    "rest_framework",
    "drf_spectacular",
    "drf_spectacular_sidecar",
]
MIDDLEWARE = [
    "keelblock.middleware.Observed",
    "django.middleware.security.SecurityMiddleware",
    "frontend.middleware.content_security_policy",
    "frontend.middleware.limited_body",
    "whitenoise.middleware.WhiteNoiseMiddleware",
    "django.contrib.sessions.middleware.SessionMiddleware",
    "django.middleware.locale.LocaleMiddleware",
    "django.middleware.common.CommonMiddleware",
    "django.middleware.csrf.CsrfViewMiddleware",
    "django.contrib.auth.middleware.AuthenticationMiddleware",
    "frontend.middleware.SignInRequiredMiddleware",
    "django.middleware.clickjacking.XFrameOptionsMiddleware",
    "axes.middleware.AxesMiddleware",
]
ROOT_URLCONF = "keelblock.urls"
APPEND_SLASH = False  # A client would follow the redirect with a GET, and take its 200 for a stored plan.
TEMPLATES = [
    {
        "BACKEND": "django.template.backends.django.DjangoTemplates",
        "APP_DIRS": True,
        "OPTIONS": {
            "context_processors": [
                "django.template.context_processors.request",
                "django.contrib.auth.context_processors.auth",
                "frontend.navigation.navigation",
            ],
        },
    },
]

# Database

DATABASES: dict[str, Any] = {
    "default": dj_database_url.parse(os.environ["DATABASE_URL"], conn_max_age=60, conn_health_checks=True)
    if os.environ.get("DATABASE_URL")
    else {"ENGINE": "django.db.backends.sqlite3", "NAME": data_folder() / "keelblock.sqlite3"}
}
if DATABASES["default"]["ENGINE"] == "django.db.backends.sqlite3":
    # Pages read while the worker writes, and writers queue for the lock instead of failing halfway.
    DATABASES["default"]["OPTIONS"] = {
        "init_command": "PRAGMA journal_mode=WAL",
        "transaction_mode": "IMMEDIATE",
        "timeout": 20,
    }
else:
    DATABASES["default"].setdefault("OPTIONS", {}).setdefault("connect_timeout", 5)
DEFAULT_AUTO_FIELD = "django.db.models.BigAutoField"

# Jobs

JOB_LEASE_SECONDS = _positive("KEELBLOCK_LEASE_SECONDS", 30)
JOB_SECONDS = _positive("KEELBLOCK_JOB_SECONDS", 3600)
JOB_MEGABYTES = _positive("KEELBLOCK_JOB_MEGABYTES", 4096)
# A worker that holds more than this after a job is replaced, so that one job's leavings never count against the next.
IDLE_WORKER_MEGABYTES = max(JOB_MEGABYTES / 4, 300)
CELERY_BROKER_URL = os.environ.get("REDIS_URL")
CELERY_BROKER_CONNECTION_MAX_RETRIES = None
# A request does not wait for a broker that is down: a sweep sends the job later.
CELERY_BROKER_TRANSPORT_OPTIONS = {"max_retries": 0, "socket_connect_timeout": 2, "socket_timeout": 5}
CELERY_TASK_PUBLISH_RETRY = False
CELERY_TASK_DEFAULT_QUEUE = "keelblock"
CELERY_TASK_QUEUES: dict[str, Any] = {"keelblock": {}, "keelblock-long": {"routing_key": "keelblock-long"}}
CELERY_WORKER_MAX_MEMORY_PER_CHILD = int(IDLE_WORKER_MEGABYTES * 1024)
CELERY_WORKER_PROC_ALIVE_TIMEOUT = 60
CELERY_TASK_IGNORE_RESULT = True
CELERY_WORKER_PREFETCH_MULTIPLIER = 1

# Accounts

AUTH_USER_MODEL = "accounts.User"
AUTH_PASSWORD_VALIDATORS = [
    {"NAME": f"django.contrib.auth.password_validation.{name}Validator"}
    for name in ("MinimumLength", "CommonPassword", "NumericPassword")
]
AUTHENTICATION_BACKENDS = ["axes.backends.AxesStandaloneBackend", "django.contrib.auth.backends.ModelBackend"]
PASSWORD_RESET_TIMEOUT = 24 * 3600
AXES_FAILURE_LIMIT = 5
AXES_COOLOFF_TIME = timedelta(minutes=15)
AXES_LOCKOUT_PARAMETERS = [["username", "ip_address"]]  # Both together, since a whole office can share one address.
AXES_LOCKOUT_CALLABLE = "frontend.views.account.locked_out"
AXES_RESET_ON_SUCCESS = AXES_DISABLE_ACCESS_LOG = True
AXES_RESET_COOL_OFF_ON_FAILURE_DURING_LOCKOUT = False
LOGIN_URL = LOGOUT_REDIRECT_URL = "sign-in"
LOGIN_REDIRECT_URL = "assessments"

# Email

MAIL_PORTS = {"smtp": 25, "smtp+starttls": 587, "smtps": 465}
MAIL_URL = r"smtp(s|\+starttls)?://([^/?#@\[\]]*@)?[\w.-]+(:\d{1,5})?/?"
_mail_url = os.environ.get("KEELBLOCK_EMAIL_URL", "")
if _mail_url and not (re.fullmatch(MAIL_URL, _mail_url) and PUBLIC_URL):
    raise ImproperlyConfigured(
        "KEELBLOCK_EMAIL_URL must be like smtps://user:password@host, with any / ? # or @ in the user and the password "
        "percent-encoded. It also needs KEELBLOCK_PUBLIC_URL."
    )
_mail = urlsplit(_mail_url)
EMAIL_HOST = _mail.hostname or ""
EMAIL_PORT = _mail.port or MAIL_PORTS.get(_mail.scheme, 25)
EMAIL_HOST_USER, EMAIL_HOST_PASSWORD = unquote(_mail.username or ""), unquote(_mail.password or "")
EMAIL_USE_TLS, EMAIL_USE_SSL = _mail.scheme == "smtp+starttls", _mail.scheme == "smtps"
EMAIL_TIMEOUT = 5
DEFAULT_FROM_EMAIL = os.environ.get("KEELBLOCK_EMAIL_FROM") or f"keelblock@{urlsplit(PUBLIC_URL).hostname}"

# Pages

LANGUAGE_CODE = "en"
LANGUAGES = [("zh-hans", "中文"), ("en", "English")]
LANGUAGE_COOKIE_AGE = 365 * 24 * 3600
TIME_ZONE = os.environ.get("KEELBLOCK_TIME_ZONE") or "Asia/Shanghai"
CSRF_FAILURE_VIEW = "frontend.views.errors.form_expired"
DATA_UPLOAD_MAX_MEMORY_SIZE = 32 * 2**20  # Above the largest plan, so that the plan reader is the one to refuse.
STATIC_URL = "/static/"
WHITENOISE_USE_FINDERS = True  # Served straight from the installed packages, with nothing to collect.

# REST

REST_RATE_LIMIT = max(0, int(os.environ.get("KEELBLOCK_RATE_LIMIT") or 1200))  # A minute, for each user. 0 is none.
WEBHOOK_HOSTS = os.environ.get("KEELBLOCK_WEBHOOK_HOSTS", "").replace(",", " ").split()
try:
    origins_in(WEBHOOK_HOSTS)
except ValueError as _entry:
    raise ImproperlyConfigured(
        f"KEELBLOCK_WEBHOOK_HOSTS takes hosts like erp.example.org or http://10.0.0.5:8080, and not {_entry}."
    ) from None
REST_FRAMEWORK = {
    "DEFAULT_AUTHENTICATION_CLASSES": ["accounts.authentication.BearerTokenAuthentication"],
    "DEFAULT_PERMISSION_CLASSES": ["accounts.permissions.ReadOrDesign"],
    "DEFAULT_PARSER_CLASSES": ["rest_framework.parsers.JSONParser"],
    "DEFAULT_RENDERER_CLASSES": ["rest_framework.renderers.JSONRenderer"],
    "DEFAULT_CONTENT_NEGOTIATION_CLASS": "assessments.api.negotiation.OneFormatPerRoute",
    "DEFAULT_FILTER_BACKENDS": ["assessments.api.filters.Filters"],
    "DEFAULT_PAGINATION_CLASS": "assessments.api.pagination.Pages",
    "DEFAULT_METADATA_CLASS": None,  # No OPTIONS: the OpenAPI file describes the routes.
    "DEFAULT_SCHEMA_CLASS": "assessments.api.openapi.RouteSchema",
    "EXCEPTION_HANDLER": "assessments.api.errors.handle_exception",
}
SPECTACULAR_SETTINGS = {
    "TITLE": "Keelblock",
    "DESCRIPTION": "Checks heavy-cargo transport plans against China Classification Society rules.",
    "VERSION": "1",
    "OAS_VERSION": "3.1.0",
    "SCHEMA_PATH_PREFIX": "/api/v1",
    "SERVE_INCLUDE_SCHEMA": False,
    "SERVE_AUTHENTICATION": [],
    "POSTPROCESSING_HOOKS": ["assessments.api.openapi.add_pydantic_schemas"],
    "SWAGGER_UI_DIST": "SIDECAR",
    "SWAGGER_UI_FAVICON_HREF": "SIDECAR",
    "SWAGGER_UI_SETTINGS": {"deepLinking": True, "validatorUrl": None},
}

# Logs and metrics

METRICS_TOKEN = os.environ.get("KEELBLOCK_METRICS_TOKEN", "")
LOG_FORMAT = os.environ.get("KEELBLOCK_LOG_FORMAT") or ("text" if os.isatty(2) else "json")
if LOG_FORMAT not in ("json", "text"):
    raise ImproperlyConfigured("KEELBLOCK_LOG_FORMAT must be json or text.")
LOGGING = {
    "version": 1,
    "disable_existing_loggers": False,
    "formatters": {"json": {"()": "keelblock.logs.JsonLines"}, "text": {"()": "keelblock.logs.TextLines"}},
    "handlers": {"console": {"class": "logging.StreamHandler", "formatter": LOG_FORMAT}},
    "root": {"handlers": ["console"], "level": "WARNING"},
    "loggers": {
        "keelblock": {"level": "INFO"},
        # On a terminal, a line for each request would scroll the demo's passwords away.
        "keelblock.requests": {"level": "INFO" if LOG_FORMAT == "json" else "WARNING"},
        "assessments": {"level": "INFO"},
        "celery.apps.worker": {"level": "INFO"},
        "django": {"handlers": [], "level": "WARNING"},
        "django.request": {"level": "ERROR"},
        "waitress.queue": {"level": "ERROR"},
    },
}
