CREATE TABLE shelves (room bigint, id bigint, label varchar(9),
    PRIMARY KEY (room, id) INCLUDE (label) WITH (fillfactor = 80),
    CONSTRAINT counted CHECK (id > 0) NO INHERIT);
CREATE INDEX by_label ON shelves (label bpchar_ops);
CREATE TABLE books (room bigint NOT NULL, shelf bigint,
    CONSTRAINT placed FOREIGN KEY (room, shelf) REFERENCES shelves ON DELETE SET NULL (shelf));
ALTER TABLE books REPLICA IDENTITY FULL;
INSERT INTO shelves VALUES (1, 1, 'a');
INSERT INTO books VALUES (1, 1);
