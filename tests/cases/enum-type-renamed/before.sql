CREATE TYPE st AS ENUM ('open', 'shut');
CREATE TABLE tasks (id bigint PRIMARY KEY, state st NOT NULL DEFAULT 'open', past st[]);
CREATE INDEX idx_tasks_id ON tasks (id) WHERE state = 'open';
INSERT INTO tasks VALUES (1, 'shut', '{open}');
