CREATE TYPE task_state AS ENUM ('open', 'closed');
CREATE TABLE tasks (id bigint PRIMARY KEY, state task_state NOT NULL DEFAULT 'open', past task_state[]);
CREATE INDEX idx_tasks_id ON tasks (id) WHERE state = 'open';
INSERT INTO tasks VALUES (1, 'closed', '{open}');
