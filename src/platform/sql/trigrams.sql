-- Each run of three characters. pg_trgm would need a role that may create extensions, and under
-- the C locale it leaves out every letter that is not ASCII.
-- Indexes store its results. To change it, also add a migration that replaces it and reindexes.
CREATE OR REPLACE FUNCTION trigrams(text) RETURNS text[] LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE COST 5000
RETURN ARRAY(
  SELECT a || b || c
  FROM string_to_array($1, NULL) AS letters, unnest(letters, letters[2:], letters[3:]) AS run (a, b, c)
  WHERE c IS NOT NULL);
