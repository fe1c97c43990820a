CREATE TABLE items (
    id bigint PRIMARY KEY,
    host inet,
    letter text,
    label text,
    clock text,
    zoned text,
    price text,
    span text,
    stamps text[],
    bits bit(8),
    area box
);
INSERT INTO items VALUES
    (1, '10.1.2.3/8', 'abc', 'xxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxxx', '2024-01-01 10:00', '10:00+05', '1.239', '1 day 2 hours', '{"2024-01-01 10:00+05"}', '10101010', '(0,0),(2,2)'),
    (2, '10.0.0.0/8', 'a', 'a', '10:00', '10:00', '1.230', '1 day', '{2024-01-01}', '00000000', '(1,1),(1,1)');
