CREATE UNLOGGED TABLE teams (id bigint PRIMARY KEY, captain bigint);
CREATE UNLOGGED TABLE players (id bigint PRIMARY KEY, team bigint CONSTRAINT fk_players_team REFERENCES teams);
ALTER TABLE teams ADD CONSTRAINT fk_teams_captain FOREIGN KEY (captain) REFERENCES players;
INSERT INTO teams VALUES (1, NULL);
INSERT INTO players VALUES (7, 1);
CREATE UNLOGGED TABLE scores (player bigint PRIMARY KEY CONSTRAINT fk_scores_player REFERENCES players);
