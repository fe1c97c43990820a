CREATE DOMAIN short AS varchar(3);
CREATE DOMAIN shorter AS short;
CREATE DOMAIN whole AS int CHECK (VALUE > 0);
CREATE DOMAIN amount AS numeric;
CREATE TABLE items (
    id bigint PRIMARY KEY,
    nested text,
    rounded numeric,
    ruled numeric,
    unwrapped amount,
    listed text[],
    mapped text
);
INSERT INTO items VALUES
    (1, 'abcdef', '1.5', '-1', '1.5', '{abcdef}', 'abcdef'),
    (2, 'ab', '2', '2', '2', '{ab}', 'ab');
