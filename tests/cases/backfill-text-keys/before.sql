INSERT INTO items (id) VALUES ('1'), ('10'), ('9'), ('it''s'), ('');
