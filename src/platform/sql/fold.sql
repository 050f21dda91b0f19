-- Text without letter case, in every alphabet, whatever the database's locale.
-- Indexes store its results. To change it, also add a migration that replaces it and reindexes.
CREATE OR REPLACE FUNCTION fold(text) RETURNS text LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN upper(lower(normalize($1, NFKC) COLLATE "und-x-icu")) COLLATE "C";
