CREATE TABLE shelves (room bigint, id bigint, label varchar(9),
    PRIMARY KEY (room, id),
    CONSTRAINT counted CHECK (id > 0));
CREATE INDEX by_label ON shelves (label);
CREATE TABLE books (room bigint NOT NULL, shelf bigint,
    CONSTRAINT placed FOREIGN KEY (room, shelf) REFERENCES shelves ON DELETE SET NULL);
ALTER TABLE books REPLICA IDENTITY FULL;
INSERT INTO shelves VALUES (1, 1, 'a');
INSERT INTO books VALUES (1, 1);
