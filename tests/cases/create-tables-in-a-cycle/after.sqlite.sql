CREATE TABLE teams (id INTEGER NOT NULL PRIMARY KEY, lead_code TEXT REFERENCES members (code));
CREATE TABLE members (
    id INTEGER NOT NULL PRIMARY KEY,
    code TEXT NOT NULL,
    team_id INTEGER REFERENCES teams,
    mentor_code TEXT REFERENCES members (code)
);
CREATE UNIQUE INDEX uq_members_code ON members (code);
