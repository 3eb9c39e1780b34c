-- An attempt is found by its set and student, whatever the set's version, and is kept once finished.
ALTER TABLE attempts RENAME TO old_attempts;
ALTER TABLE responses RENAME TO old_responses;

CREATE TABLE attempts (
    id TEXT PRIMARY KEY,
    set_id TEXT NOT NULL, student TEXT NOT NULL, practice TEXT NOT NULL,
    digest TEXT NOT NULL, source TEXT, state TEXT NOT NULL,
    is_finished INTEGER NOT NULL DEFAULT 0, sheet TEXT, score REAL, most REAL
);
CREATE INDEX attempts_by_subject ON attempts (set_id, student, practice);
CREATE INDEX unfinished_attempts ON attempts (set_id) WHERE NOT is_finished;

-- A question that was corrected has a row for each of its versions.
CREATE TABLE responses (
    attempt TEXT NOT NULL, question TEXT NOT NULL, digest TEXT NOT NULL, state TEXT NOT NULL,
    PRIMARY KEY (attempt, question, digest)
);

-- One row for each attempt that a student began. A reset leaves these.
CREATE TABLE starts (attempt TEXT PRIMARY KEY, set_id TEXT NOT NULL, student TEXT NOT NULL);

-- The files of the spool that have been applied.
CREATE TABLE absorbed (file TEXT PRIMARY KEY);

-- The old key is [set id, set digest, student, is timed], or seven values for a round of practice.
INSERT INTO attempts (id, set_id, student, practice, digest, source, state)
SELECT key, key ->> 0,
       iif(json_array_length(key) = 4, coalesce(key ->> 2, ''), ''),
       iif(json_array_length(key) = 4, '', key),
       iif(json_array_length(key) = 4, key ->> 1, ''),
       source, state
FROM old_attempts ORDER BY rowid;
INSERT INTO responses SELECT attempt, question, '', state FROM old_responses;
INSERT INTO starts SELECT id, set_id, student FROM attempts WHERE student != '';

DROP TABLE old_attempts;
DROP TABLE old_responses;
