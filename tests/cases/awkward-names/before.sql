INSERT INTO "order" (id, "user") VALUES (1, 'ann');
