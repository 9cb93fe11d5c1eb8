-- Schema version 1, for SQLite and PostgreSQL alike. Times are milliseconds since 1970, UTC.
CREATE TABLE spibench_schema (
  version INTEGER NOT NULL
);

CREATE TABLE runs (
  id $KEY,
  started BIGINT NOT NULL,
  station TEXT NOT NULL,
  recipe TEXT NOT NULL,
  recipe_sha256 TEXT NOT NULL,
  part TEXT NOT NULL,
  image_sha256 TEXT NOT NULL
);

CREATE TABLE attempts (
  id $KEY,
  run BIGINT NOT NULL REFERENCES runs (id),
  started BIGINT NOT NULL,
  socket TEXT NOT NULL,
  bridge TEXT NOT NULL,
  operator TEXT NOT NULL,
  lot TEXT NOT NULL,
  serial TEXT,
  kind TEXT NOT NULL CHECK (kind IN ('new', 'retry', 'rework', 'recheck')),
  result TEXT NOT NULL CHECK (result IN ('pass', 'fail', 'interrupted')),
  cause TEXT,
  detail TEXT NOT NULL,
  total_ms BIGINT,
  check_ms BIGINT,
  compare_ms BIGINT,
  erase_ms BIGINT,
  program_ms BIGINT,
  verify_ms BIGINT
);
CREATE INDEX attempts_by_serial ON attempts (serial);
CREATE INDEX attempts_unfinished ON attempts (run) WHERE total_ms IS NULL;

CREATE TABLE serials (
  serial TEXT PRIMARY KEY,
  attempt BIGINT NOT NULL
);

CREATE TABLE counters (
  series TEXT PRIMARY KEY,
  next_position BIGINT NOT NULL
);
