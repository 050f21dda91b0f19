-- The one place where a fee is worked out. Terms that are not set are null.
CREATE OR REPLACE FUNCTION fee_on(sales numeric, flat bigint, percent numeric, minimum bigint, maximum bigint)
RETURNS numeric LANGUAGE sql IMMUTABLE PARALLEL SAFE
RETURN least(greatest(coalesce(flat, 0) + coalesce(round(sales * percent * 0.01), 0), minimum), maximum);
