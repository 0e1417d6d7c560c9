# Put DISCORD_TOKEN and POSTGRES_PASSWORD in .env, then: docker compose up -d --build
name: wordbank

services:
  bot:
    build: .
    init: true
    restart: unless-stopped
    stop_grace_period: 30s
    read_only: true
    cap_drop: [ALL]
    environment:
      DISCORD_TOKEN: ${DISCORD_TOKEN:?Put DISCORD_TOKEN in .env}
      DATABASE_URL: postgres://wordbank@database:5432/wordbank
      # Apart from the URL, so that the password needs no percent-encoding.
      PGPASSWORD: ${POSTGRES_PASSWORD:?Put POSTGRES_PASSWORD in .env}
    volumes:
      - home:/data
    depends_on:
      database:
        condition: service_healthy

  database:
    image: postgres:18
    restart: unless-stopped
    # A failed statement and its detail can quote a key, so they stay out of the log.
    command:
      [
        postgres,
        -c,
        log_min_messages=log,
        -c,
        log_min_error_statement=panic,
        -c,
        log_error_verbosity=terse,
        -c,
        jit=off,
      ]
    shm_size: 256mb
    environment:
      POSTGRES_USER: wordbank
      POSTGRES_PASSWORD: ${POSTGRES_PASSWORD:?Put POSTGRES_PASSWORD in .env}
    volumes:
      # From version 18 the image keeps its data below this path, not in /var/lib/postgresql/data.
      - database:/var/lib/postgresql
    healthcheck:
      # Over TCP, because the server that sets up a new volume answers only on its socket.
      test: [CMD, pg_isready, --host=127.0.0.1, --username=wordbank]
      interval: 5s
      start_period: 60s

volumes:
  home:
  database:
