-- What the notebook is worked out from. A marked answer says what sort of question it was to, and
-- which one. A miss also keeps the question itself and the mistakes that fit, both as JSON.
ALTER TABLE answers ADD COLUMN sort TEXT;
ALTER TABLE answers ADD COLUMN fingerprint TEXT;
ALTER TABLE answers ADD COLUMN missed TEXT;

CREATE TABLE lesson_places (
    lesson TEXT PRIMARY KEY, step TEXT NOT NULL, is_finished INTEGER NOT NULL, at INTEGER NOT NULL
);

-- One row for each walk through the steps of a question. These are not answers.
CREATE TABLE worked_steps (
    id TEXT PRIMARY KEY, at INTEGER NOT NULL, skill TEXT NOT NULL,
    unaided INTEGER NOT NULL, asked INTEGER NOT NULL
);

-- What was done in a skill up to this time no longer counts. It stays in the log, so that importing
-- an older export does not bring it back.
CREATE TABLE resets (skill TEXT PRIMARY KEY, at INTEGER NOT NULL);
