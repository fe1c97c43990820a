CREATE SCHEMA kept;
CREATE SCHEMA "New One";
CREATE SCHEMA implied;
CREATE DOMAIN implied.code AS text;
