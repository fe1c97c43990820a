CREATE TABLE items (id bigint PRIMARY KEY, code bigint);
CREATE TABLE boxes (id bigint PRIMARY KEY, code bigint);
CREATE INDEX by_code ON boxes (code);
CREATE INDEX by_both ON items (id, code);
INSERT INTO items VALUES (1, 5);
INSERT INTO boxes VALUES (2, 6);
