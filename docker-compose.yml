# ipricing with each role in a container of its own.
#
# Put three secrets in a file .env beside this one. The passwords go into URLs, so keep them to
# letters and digits: `openssl rand -hex 24` makes one.
#
#   POSTGRES_PASSWORD=...
#   REDIS_PASSWORD=...
#   IPRICING_API_TOKEN=...
#
# Then: PRICINGS=/path/to/pricings docker compose up --build --scale worker=4
name: ipricing

x-role: &role
  build:
    context: .
    dockerfile: ops/Dockerfile
  environment: &settings
    IPRICING_DATABASE_URL: postgresql://ipricing:${POSTGRES_PASSWORD:?set it in .env}@postgres/ipricing
    IPRICING_BROKER_URL: redis://:${REDIS_PASSWORD:?set it in .env}@redis/0
  init: true # Reaps the solver processes that a killed worker leaves.
  restart: unless-stopped
  stop_grace_period: 30s
  depends_on:
    migrate: {condition: service_completed_successfully}
    redis: {condition: service_healthy}
  healthcheck: &ping
    test: [CMD, ipricing, ping]
    interval: 30s
    timeout: 15s
    start_period: 30s

services:
  postgres:
    image: postgres:18
    environment:
      POSTGRES_USER: ipricing
      POSTGRES_DB: ipricing
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    command: [postgres, -c, jit=off]
    volumes:
      - store:/var/lib/postgresql
    shm_size: 256mb
    restart: unless-stopped
    stop_grace_period: 60s
    healthcheck:
      # Over TCP, because the server that sets up a new volume answers on the socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=ipricing]
      interval: 5s
      start_period: 60s

  redis:
    image: redis:8
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?set it in .env}
    # Nothing is saved: messages are only wake-ups, which are sent again from PostgreSQL.
    command: [redis-server, --save, "", --requirepass, "${REDIS_PASSWORD:?set it in .env}"]
    restart: unless-stopped
    healthcheck:
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]
      interval: 5s

  migrate:
    <<: *role
    command: [db, upgrade]
    restart: "no"
    depends_on:
      postgres: {condition: service_healthy}
    healthcheck: {disable: true} # It runs once, and its exit status is the check.

  watcher:
    <<: *role
    # File events do not cross every kind of mount.
    command: [watch, /pricings, --poll]
    volumes:
      - ${PRICINGS:-./examples}:/pricings:ro

  worker:
    <<: *role
    command: [worker]
    stop_grace_period: 90s # Longer than the solver's default limit, so that work in hand can end.

  api:
    <<: *role
    command: [serve, --host, 0.0.0.0, --port, "8000"]
    environment:
      <<: *settings
      IPRICING_API_TOKEN: ${IPRICING_API_TOKEN:?set it in .env}
    ports:
      - 127.0.0.1:${PORT:-8000}:8000
    healthcheck:
      <<: *ping
      test:
        - CMD
        - python
        - -c
        - from urllib.request import urlopen; urlopen("http://127.0.0.1:8000/readyz")

volumes:
  store:
