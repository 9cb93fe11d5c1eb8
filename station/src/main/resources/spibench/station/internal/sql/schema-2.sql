-- From schema version 1 to 2. It only adds, so a station of the first release that is running can finish.
ALTER TABLE runs ADD COLUMN contents_sha256 TEXT;
ALTER TABLE runs ADD COLUMN product TEXT;

ALTER TABLE attempts ADD COLUMN utc_offset INTEGER;
ALTER TABLE attempts ADD COLUMN chip_uid TEXT;
ALTER TABLE attempts ADD COLUMN carried_serial TEXT;
ALTER TABLE attempts ADD COLUMN fields TEXT;
ALTER TABLE attempts ADD COLUMN recovery_file TEXT;
ALTER TABLE attempts ADD COLUMN inspection INTEGER NOT NULL DEFAULT 0;
ALTER TABLE attempts ADD COLUMN unmarked INTEGER NOT NULL DEFAULT 0;

CREATE INDEX attempts_by_time ON attempts (started);
CREATE INDEX attempts_by_lot ON attempts (lot);
CREATE INDEX attempts_by_uid ON attempts (chip_uid) WHERE chip_uid IS NOT NULL;
CREATE INDEX attempts_by_carried ON attempts (carried_serial) WHERE carried_serial IS NOT NULL;
CREATE INDEX attempts_returning ON attempts (serial) WHERE kind <> 'new';
CREATE INDEX attempts_unmarked ON attempts (id) WHERE unmarked = 1;
CREATE INDEX serials_in_capitals ON serials (UPPER(serial));

CREATE TABLE serial_fields (
  address INTEGER NOT NULL,
  length INTEGER NOT NULL,
  PRIMARY KEY (address, length)
);
