-- A correction takes a sale back. A refund leaves it a sale that happened.
CREATE OR REPLACE FUNCTION sale_count(kind text) RETURNS integer LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN CASE kind WHEN 'SALE' THEN 1 WHEN 'CORRECTION' THEN -1 ELSE 0 END;
