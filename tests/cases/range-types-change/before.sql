CREATE TYPE span AS RANGE (subtype = float8);
CREATE TYPE unused AS RANGE (subtype = integer);
