# First make a key:  docker compose run --rm api keys create admin --admin
# Then:              docker compose up -d --scale worker=4

x-shapegate: &shapegate
  build: .
  init: true
  restart: unless-stopped
  read_only: true
  cap_drop: [ALL]
  # Longer than --drain, so that running jobs can end.
  stop_grace_period: 45s
  volumes:
    - files:/data
  depends_on:
    redis:
      condition: service_healthy

services:
  api:
    <<: *shapegate
    command: [serve]
    environment:
      SHAPEGATE_REDIS: redis://redis:6379
      SHAPEGATE_WORKERS: '0'
      SHAPEGATE_MAX_FILE_BYTES: ${SHAPEGATE_MAX_FILE_BYTES:-}
      SHAPEGATE_RETENTION: ${SHAPEGATE_RETENTION:-}
      SHAPEGATE_CALLBACK_HOSTS: ${SHAPEGATE_CALLBACK_HOSTS:-}
      SHAPEGATE_WEBHOOK_SECRET: ${SHAPEGATE_WEBHOOK_SECRET:-}
    ports:
      # Keys travel in the clear: put a proxy with TLS in front.
      - 127.0.0.1:8059:8059

  worker:
    <<: *shapegate
    command: [worker]
    environment:
      SHAPEGATE_REDIS: redis://redis:6379
      SHAPEGATE_WORKERS: '1'
      SHAPEGATE_MAX_FILE_BYTES: ${SHAPEGATE_MAX_FILE_BYTES:-}
      SHAPEGATE_MEMORY_LIMIT: ${SHAPEGATE_MEMORY_LIMIT:-}
      SHAPEGATE_TIME_LIMIT: ${SHAPEGATE_TIME_LIMIT:-}
    healthcheck:
      test: [CMD, node, healthcheck.mjs, worker]
      interval: 30s
      timeout: 10s

  redis:
    image: redis:7-alpine
    command: [redis-server, /etc/redis.conf]
    restart: unless-stopped
    volumes:
      - ./docker/redis.conf:/etc/redis.conf:ro
      - records:/data
    healthcheck:
      test: [CMD-SHELL, redis-cli ping | grep -q PONG]
      interval: 5s
      timeout: 3s
      retries: 20

volumes:
  files:
  records:
