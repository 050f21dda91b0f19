-- A row that is not written yet has an id below zero: its place among the ids that were drawn.
CREATE OR REPLACE FUNCTION real_id(id bigint, drawn bigint[]) RETURNS bigint LANGUAGE sql IMMUTABLE AS $$
  SELECT CASE WHEN id < 0 THEN drawn[-id] ELSE id END
$$;
