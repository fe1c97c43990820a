INSERT INTO items (id, mood) VALUES (1, 'will'), (2, 'won''t');
