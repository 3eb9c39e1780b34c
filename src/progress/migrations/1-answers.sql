-- The log of answers, and unfinished attempts.
CREATE TABLE answers (
    id TEXT PRIMARY KEY, at INTEGER NOT NULL, question TEXT NOT NULL, skill TEXT NOT NULL,
    typed TEXT NOT NULL, share REAL, mistake TEXT
);
CREATE INDEX answers_by_question ON answers (question);
CREATE TABLE attempts (key TEXT PRIMARY KEY, source TEXT, state TEXT NOT NULL);
CREATE TABLE responses (
    attempt TEXT NOT NULL, question TEXT NOT NULL, state TEXT NOT NULL,
    PRIMARY KEY (attempt, question)
);
