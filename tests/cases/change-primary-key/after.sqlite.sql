CREATE TABLE boxs (id TEXT, site TEXT NOT NULL, code TEXT NOT NULL, PRIMARY KEY (site, code));
CREATE UNIQUE INDEX uq_boxs_id ON boxs (id);
CREATE TABLE items (id INTEGER NOT NULL PRIMARY KEY, box_id TEXT NOT NULL REFERENCES boxs (id));
INSERT INTO boxs VALUES ('1', 'n', 'a'), ('2', 's', 'a');
INSERT INTO items VALUES (1, '1');
