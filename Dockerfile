FROM python:3.11-slim-bookworm

RUN apt-get update \
    && apt-get install --yes --no-install-recommends libpango-1.0-0 libpangoft2-1.0-0 libharfbuzz-subset0 \
    && rm -rf /var/lib/apt/lists/*

COPY requirements/base.txt /src/requirements/
RUN pip install --no-cache-dir --requirement /src/requirements/base.txt

COPY . /src
RUN pip install --no-cache-dir --no-deps /src

RUN useradd --create-home keelblock && install --directory --owner keelblock --mode 700 /data
USER keelblock
WORKDIR /home/keelblock
ENV KEELBLOCK_DATA_DIR=/data PYTHONUNBUFFERED=1
VOLUME /data
EXPOSE 8000

# Alone, the image is the SQLite set-up. docker-compose.yml gives it other commands.
CMD ["keelblock", "serve", "--host", "0.0.0.0"]
