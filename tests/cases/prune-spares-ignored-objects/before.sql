INSERT INTO items (id, tmp_note) VALUES (1, 'x');
INSERT INTO audit_logs (id) VALUES (1);
