# export DROPSPEC_REDIS_PASSWORD=$(openssl rand -hex 24) DROPSPEC_REDIS_URL=redis://127.0.0.1:16379
# docker compose up --build --scale worker=4

x-service: &service
  build:
    context: .
    dockerfile: infra/Dockerfile
  environment:
    DROPSPEC_REDIS_URL: redis://redis:6379
    DROPSPEC_REDIS_PASSWORD: ${DROPSPEC_REDIS_PASSWORD:?Set DROPSPEC_REDIS_PASSWORD to a long random text}
    DROPSPEC_METRICS_PORT: '9464'
  depends_on: [redis]
  restart: unless-stopped
  stop_grace_period: 15s
  read_only: true
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']
  healthcheck:
    test:
      - CMD
      - node
      - --eval
      - "fetch('http://127.0.0.1:' + process.env.DROPSPEC_METRICS_PORT + '/readyz').then(({ ok }) => process.exit(ok ? 0 : 1))"
    interval: 30s
    timeout: 10s

services:
  redis:
    image: redis:7.4-alpine
    command:
      - redis-server
      - --appendonly
      - 'yes'
      - --maxmemory-policy
      - noeviction
      - --requirepass
      - ${DROPSPEC_REDIS_PASSWORD:?Set DROPSPEC_REDIS_PASSWORD to a long random text}
    # Not 6379, which a Redis that is installed here may have. Loopback only. From another machine, come in through an SSH tunnel.
    ports: ['127.0.0.1:${DROPSPEC_REDIS_PORT:-16379}:6379']
    volumes: ['redis:/data']
    restart: unless-stopped

  scheduler:
    <<: *service
    command: [scheduler]

  aggregator:
    <<: *service
    command: [aggregator, --results, /results]
    volumes: ['results:/results']

  worker:
    <<: *service
    command: [worker, --threads, '${DROPSPEC_WORKER_THREADS:-1}', --results, /results]
    volumes: ['results:/results']

volumes:
  redis:
  results:
