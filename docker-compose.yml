# Needs POSTGRES_PASSWORD and REDIS_PASSWORD in .env; see docs/operation.md.
x-normcheck: &normcheck
  build: .
  restart: unless-stopped
  init: true
  stop_grace_period: 2m
  environment:
    NORMCHECK_DATABASE_URL: postgresql://normcheck:${POSTGRES_PASSWORD:?set it in .env}@postgres/normcheck
    NORMCHECK_BROKER_URL: redis://:${REDIS_PASSWORD:?set it in .env}@redis:6379/0
  depends_on:
    postgres: {condition: service_healthy}
    redis: {condition: service_healthy}
  healthcheck:
    test: [CMD, normcheck, health]
    interval: 1m
    timeout: 30s
    start_period: 1m

services:
  web:
    <<: *normcheck
    command: [normcheck, serve, --host, 0.0.0.0, --port, "8000"]
    ports: ["127.0.0.1:8000:8000"]
    healthcheck:
      test: [CMD, python, -c, "import urllib.request; urllib.request.urlopen('http://127.0.0.1:8000/healthz', timeout=15)"]
      interval: 15s
      timeout: 20s
      start_period: 1m
  worker:
    <<: *normcheck
    command: [normcheck, worker, --concurrency, "2"]
  # Serves small jobs only, so that they never wait for an audit.
  quick-worker:
    <<: *normcheck
    command: [normcheck, worker, --concurrency, "1", --queue, interactive]
  beat:
    <<: *normcheck
    command: [normcheck, beat]
  redis:
    image: redis:7-alpine
    restart: unless-stopped
    user: redis
    # It holds nothing that the database cannot send again, so it needs no volume.
    command: [redis-server, --requirepass, "${REDIS_PASSWORD:?set it in .env}", --maxmemory-policy, noeviction, --save, ""]
    environment:
      REDISCLI_AUTH: ${REDIS_PASSWORD:?set it in .env}
    healthcheck:
      test: [CMD-SHELL, redis-cli -p 6379 ping | grep -q PONG]
      interval: 5s
  postgres:
    image: postgres:15-alpine
    restart: unless-stopped
    environment:
      POSTGRES_USER: normcheck
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?set it in .env}
    volumes: [database:/var/lib/postgresql/data]
    healthcheck:
      test: [CMD, pg_isready, -h, 127.0.0.1, -p, "5432", -U, normcheck]
      interval: 5s

volumes:
  database:
