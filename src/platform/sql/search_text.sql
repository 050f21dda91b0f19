-- Text as a search compares it: with no letter case, no accents, and one kind of apostrophe.
-- Indexes store its results. To change it, also add a migration that replaces it and reindexes.
CREATE OR REPLACE FUNCTION search_text(text) RETURNS text LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
RETURN replace(replace(translate(
  normalize(regexp_replace(
    normalize(fold(translate($1, U&'\2018\2019\201B\02BB\02BC\2032\00B4\0060', repeat('''', 8))), NFD),
    U&'[\0300-\036F]', '', 'g'), NFC),
  'ØŁĐĦ', 'OLDH'), 'Æ', 'AE'), 'Œ', 'OE');
