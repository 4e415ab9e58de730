# Redis, PostgreSQL and workers, and a search that uses them. With a series in data/sales.csv:
#
#   export REDIS_PASSWORD=$(openssl rand -hex 16) POSTGRES_PASSWORD=$(openssl rand -hex 16)
#   docker compose up --detach --scale worker=4
#   FILE=sales.csv HORIZON=30 docker compose run --rm auto
#
# The passwords go into URLs as they are, so keep them to letters and digits. PostgreSQL keeps its
# first password for as long as its volume lasts.

x-foresail: &foresail
  build:
    context: ../..
    dockerfile: docs/cluster/Dockerfile
  init: true

x-redis-url: &redis-url redis://:${REDIS_PASSWORD:?Set REDIS_PASSWORD}@redis:6379

services:
  redis:
    image: redis:7
    # Nothing is saved, since a run sends again whatever Redis loses.
    command: [redis-server, --save, "", --requirepass, "${REDIS_PASSWORD:?Set REDIS_PASSWORD}"]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?Set REDIS_PASSWORD}
    healthcheck:
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]
      interval: 2s
      retries: 15
    restart: unless-stopped

  postgres:
    image: postgres:17
    environment:
      POSTGRES_USER: foresail
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}
    volumes:
      - studies:/var/lib/postgresql/data
    healthcheck:
      test: [CMD, pg_isready, --host, 127.0.0.1, --username, foresail]
      interval: 2s
      retries: 30
    restart: unless-stopped

  worker:
    <<: *foresail
    command: [worker, --workers, "${WORKER_THREADS:-2}"]
    environment:
      FORESAIL_REDIS: *redis-url
    depends_on:
      redis: { condition: service_healthy }
    restart: unless-stopped

  auto:
    <<: *foresail
    profiles: [search]
    command:
      - auto
      - ${FILE:-sales.csv}
      - --horizon
      - ${HORIZON:-30}
      - --redis
      - *redis-url
      - --storage
      - postgres://foresail:${POSTGRES_PASSWORD:?Set POSTGRES_PASSWORD}@postgres:5432/foresail
    volumes:
      - ${DATA:-./data}:/data:ro
    depends_on:
      redis: { condition: service_healthy }
      postgres: { condition: service_healthy }

volumes:
  studies:
