import { SqlMigration } from './sql-migration.js';

export class Search1797811200000 extends SqlMigration {
  protected readonly sql = String.raw`
    -- Text as a search compares it: with no letter case, no accents, and one kind of apostrophe.
    CREATE FUNCTION search_text(text) RETURNS text LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE
    RETURN replace(replace(translate(
      normalize(regexp_replace(
        normalize(fold(translate($1, U&'\2018\2019\201B\02BB\02BC\2032\00B4\0060', repeat('''', 8))), NFD),
        U&'[\0300-\036F]', '', 'g'), NFC),
      'ØŁĐĦ', 'OLDH'), 'Æ', 'AE'), 'Œ', 'OE');

    -- Each run of three characters. pg_trgm would need a role that may create extensions, and under
    -- the C locale it leaves out every letter that is not ASCII.
    CREATE FUNCTION trigrams(text) RETURNS text[] LANGUAGE sql IMMUTABLE STRICT PARALLEL SAFE COST 5000
    RETURN ARRAY(
      SELECT a || b || c
      FROM string_to_array($1, NULL) AS letters, unnest(letters, letters[2:], letters[3:]) AS run (a, b, c)
      WHERE c IS NOT NULL);

    CREATE INDEX markets_search_idx ON markets USING gin (trigrams(search_text(name)));
    CREATE INDEX vendors_search_idx ON vendors USING gin (trigrams(search_text(name)));
    CREATE INDEX items_search_idx ON items USING gin (
      trigrams(search_text(name)), trigrams(search_text(description)), trigrams(search_text(category)),
      trigrams(search_text(sku)), trigrams(search_text(barcode)));
  `;
}
