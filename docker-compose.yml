# The production set-up. Put the two secrets in .env first: docs/deployment.md shows how.
name: keelblock

x-environment: &environment
  DATABASE_URL: postgres://keelblock:${POSTGRES_PASSWORD:?Set it in .env}@postgres/keelblock
  REDIS_URL: redis://redis:6379/0
  KEELBLOCK_SECRET_KEY: ${KEELBLOCK_SECRET_KEY:?Set it in .env}
  KEELBLOCK_ALLOWED_HOSTS: ${KEELBLOCK_ALLOWED_HOSTS:-}
  KEELBLOCK_PUBLIC_URL: ${KEELBLOCK_PUBLIC_URL:-}
  KEELBLOCK_EMAIL_URL: ${KEELBLOCK_EMAIL_URL:-}
  KEELBLOCK_EMAIL_FROM: ${KEELBLOCK_EMAIL_FROM:-}
  KEELBLOCK_HTTPS: ${KEELBLOCK_HTTPS:-}
  KEELBLOCK_TIME_ZONE: ${KEELBLOCK_TIME_ZONE:-}
  KEELBLOCK_RATE_LIMIT: ${KEELBLOCK_RATE_LIMIT:-}
  KEELBLOCK_WEBHOOK_HOSTS: ${KEELBLOCK_WEBHOOK_HOSTS:-}
  KEELBLOCK_METRICS_TOKEN: ${KEELBLOCK_METRICS_TOKEN:-}
  KEELBLOCK_LOG_FORMAT: ${KEELBLOCK_LOG_FORMAT:-}
  KEELBLOCK_LEASE_SECONDS: ${KEELBLOCK_LEASE_SECONDS:-}
  KEELBLOCK_JOB_SECONDS: ${KEELBLOCK_JOB_SECONDS:-}
  KEELBLOCK_JOB_MEGABYTES: ${KEELBLOCK_JOB_MEGABYTES:-}

x-application: &application
  build: .
  environment: *environment
  volumes:
    - data:/data

x-long-running: &long-running
  restart: unless-stopped
  depends_on:
    migrate:
      condition: service_completed_successfully
    redis:
      condition: service_healthy

services:
  migrate:
    <<: *application
    command: [keelblock, admin, migrate]
    depends_on:
      postgres:
        condition: service_healthy

  web:
    <<: [*application, *long-running]
    command: [gunicorn, keelblock.wsgi, "--bind=0.0.0.0:8000", --workers=2, --threads=4, --timeout=120]
    ports:
      - "${KEELBLOCK_PUBLISH:-127.0.0.1:8000}:8000"
    healthcheck:
      test: [CMD, python, -c, "from urllib.request import urlopen; urlopen('http://127.0.0.1:8000/ready/')"]
      interval: 15s
      timeout: 10s
      start_period: 30s

  worker: &worker
    <<: [*application, *long-running]
    command: [celery, --quiet, --app=keelblock.celery, worker, --queues=keelblock, --concurrency=2,
              --without-gossip, --without-mingle]
    stop_grace_period: 60s
    healthcheck:
      test: [CMD-SHELL, "celery --app=keelblock.celery inspect ping --timeout=5 --destination=celery@$$(hostname)"]
      interval: 60s
      timeout: 20s
      start_period: 30s

  long-worker:
    <<: *worker
    command: [celery, --quiet, --app=keelblock.celery, worker, --queues=keelblock-long, --concurrency=2,
              --without-gossip, --without-mingle]

  postgres:
    image: postgres:15
    restart: unless-stopped
    environment:
      POSTGRES_USER: keelblock
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set it in .env}
    volumes:
      - postgres:/var/lib/postgresql/data
    healthcheck:
      # Over TCP, because the server that first sets up the database answers on the socket too.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=keelblock]
      interval: 5s
      timeout: 5s
      retries: 12

  redis:
    image: redis:7
    restart: unless-stopped
    volumes:
      - redis:/data
    healthcheck:
      test: [CMD, redis-cli, ping]
      interval: 5s
      timeout: 5s
      retries: 12

volumes:
  data:
  postgres:
  redis:
