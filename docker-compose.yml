# docs/deployment.md has the commands.

x-environment: &environment
  DROPSPEC_REDIS_URL: redis://redis:6379
  DROPSPEC_REDIS_PASSWORD: ${DROPSPEC_REDIS_PASSWORD:?Set DROPSPEC_REDIS_PASSWORD to a long random text}
  DROPSPEC_METRICS_PORT: '9464'

x-service: &service
  image: ${DROPSPEC_IMAGE:-dropspec:0.1.0}
  environment: *environment
  restart: unless-stopped
  stop_grace_period: 15s
  read_only: true
  cap_drop: [ALL]
  security_opt: ['no-new-privileges:true']
  healthcheck:
    # podman splits these at any space.
    test:
      - CMD
      - node
      - --eval
      - "fetch('http://127.0.0.1:'+process.env.DROPSPEC_METRICS_PORT+'/readyz').then(({ok})=>process.exit(ok?0:1))"
    interval: 30s
    timeout: 10s

x-storing-service: &storing-service
  <<: *service
  # The scheduler's build makes the image.
  pull_policy: never
  depends_on: [redis, scheduler]
  volumes: ['results:/results']
  environment:
    <<: *environment
    # These count only where DROPSPEC_RESULTS is an s3:// URL.
    AWS_ENDPOINT_URL: http://s3:9000
    AWS_ACCESS_KEY_ID: dropspec
    AWS_SECRET_ACCESS_KEY: ${DROPSPEC_S3_PASSWORD:-}
    AWS_EC2_METADATA_DISABLED: 'true'
    TMPDIR: /results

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
    # Without it, podman kills Redis at once.
    stop_grace_period: 30s

  scheduler:
    <<: *service
    build:
      context: .
      dockerfile: infra/Dockerfile
    depends_on: [redis]
    command: [scheduler]

  aggregator:
    <<: *storing-service
    command: [aggregator, --results, '${DROPSPEC_RESULTS:-/results}']

  worker:
    <<: *storing-service
    command: [worker, --threads, '${DROPSPEC_WORKER_THREADS:-1}', --results, '${DROPSPEC_RESULTS:-/results}']

  s3:
    profiles: [s3]
    image: ${DROPSPEC_S3_IMAGE:-minio/minio:RELEASE.2025-01-20T14-49-07Z}
    # On a single drive, a folder is a bucket. Without a password of its own, MinIO would take a well-known one.
    entrypoint: [sh, -c]
    command:
      - ': "$${MINIO_ROOT_PASSWORD:?Set DROPSPEC_S3_PASSWORD}" && mkdir -p /data/dropspec && exec minio server /data'
    environment:
      MINIO_ROOT_USER: dropspec
      MINIO_ROOT_PASSWORD: ${DROPSPEC_S3_PASSWORD:-}
      MINIO_BROWSER: 'off'
      MINIO_UPDATE: 'off'
      MINIO_CALLHOME_ENABLE: 'off'
    ports: ['127.0.0.1:${DROPSPEC_S3_PORT:-19000}:9000']
    volumes: ['s3:/data']
    restart: unless-stopped
    stop_grace_period: 30s

volumes:
  redis:
  results:
  s3:
