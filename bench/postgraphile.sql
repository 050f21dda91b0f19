-- What a careful developer would write for this job alone. It keeps less than Marketday does: no
-- accounts, no daily totals, no archiving and no notices.
CREATE TABLE events (id serial PRIMARY KEY, name text NOT NULL);
CREATE TABLE trucks (id serial PRIMARY KEY, name text NOT NULL);
CREATE TABLE items (id serial PRIMARY KEY, name text NOT NULL, price numeric(12, 2) NOT NULL);

CREATE TABLE attendances (
  id serial PRIMARY KEY,
  event_id integer NOT NULL REFERENCES events,
  truck_id integer NOT NULL REFERENCES trucks,
  UNIQUE (event_id, truck_id)
);

CREATE TABLE stock (
  item_id integer REFERENCES items,
  truck_id integer REFERENCES trucks,
  quantity integer NOT NULL CHECK (quantity >= 0),
  PRIMARY KEY (item_id, truck_id)
) WITH (fillfactor = 70);
CREATE INDEX ON stock (truck_id);

CREATE TABLE sales (
  id bigserial PRIMARY KEY,
  event_id integer NOT NULL REFERENCES events,
  truck_id integer NOT NULL REFERENCES trucks,
  item_id integer NOT NULL REFERENCES items,
  quantity integer NOT NULL,
  amount numeric(12, 2) NOT NULL,
  key text NOT NULL,
  made_at timestamptz NOT NULL DEFAULT now(),
  UNIQUE (key, truck_id)
);
CREATE INDEX ON sales (item_id);
CREATE INDEX ON sales (truck_id);
CREATE INDEX ON sales (event_id);

CREATE VIEW inventory_entries AS
SELECT event_id, item_id, items.name AS item_name, sum(quantity)::int AS quantity,
  array_agg(truck_id ORDER BY attendances.id) AS truck_ids
FROM attendances JOIN stock USING (truck_id) JOIN items ON items.id = item_id
WHERE quantity > 0 GROUP BY event_id, item_id, items.name;
COMMENT ON VIEW inventory_entries IS E'@foreignKey (item_id) references items (id)';

CREATE FUNCTION inventory_entries_trucks(entry inventory_entries) RETURNS SETOF trucks
LANGUAGE sql STABLE ROWS 3 AS $$
  SELECT * FROM trucks WHERE id = ANY (entry.truck_ids) ORDER BY array_position(entry.truck_ids, id)
$$;

CREATE TYPE sell_result AS (sold boolean, remaining integer, amount numeric);

-- With no truck, it draws on the event's trucks in the order that they joined.
CREATE FUNCTION sell(
  event integer, item integer, wanted integer, idempotency_key text, truck integer DEFAULT NULL
) RETURNS sell_result LANGUAGE plpgsql AS $$
DECLARE
  unit_price numeric;
  result sell_result;
  source record;
BEGIN
  SELECT price INTO STRICT unit_price FROM items WHERE id = item FOR NO KEY UPDATE;
  SELECT coalesce(sum(quantity), 0) INTO result.remaining
  FROM stock JOIN attendances USING (truck_id)
  WHERE event_id = event AND item_id = item AND (truck IS NULL OR truck_id = truck);
  result.amount := unit_price * wanted;
  result.sold := EXISTS (SELECT FROM sales WHERE key = idempotency_key);
  IF result.sold OR result.remaining < wanted THEN RETURN result; END IF;

  result.sold := true;
  result.remaining := result.remaining - wanted;
  FOR source IN
    SELECT truck_id, quantity FROM stock JOIN attendances USING (truck_id)
    WHERE event_id = event AND item_id = item AND (truck IS NULL OR truck_id = truck) AND quantity > 0
    ORDER BY attendances.id
  LOOP
    source.quantity := least(wanted, source.quantity);
    UPDATE stock SET quantity = quantity - source.quantity WHERE item_id = item AND truck_id = source.truck_id;
    INSERT INTO sales (event_id, truck_id, item_id, quantity, amount, key)
    VALUES (event, source.truck_id, item, source.quantity, unit_price * source.quantity, idempotency_key);
    wanted := wanted - source.quantity;
    EXIT WHEN wanted = 0;
  END LOOP;
  RETURN result;
END $$;

CREATE TYPE order_line AS (item_id integer, quantity integer);

-- Returns the total. A shortage is an error, which undoes the earlier lines without a savepoint.
CREATE FUNCTION checkout(event integer, truck integer, lines order_line[], idempotency_key text)
RETURNS numeric LANGUAGE plpgsql AS $$
DECLARE
  line order_line;
  sale sell_result;
  total numeric := 0;
BEGIN
  -- Every order locks its items in the order of their ids, so that two orders cannot deadlock.
  FOR line IN SELECT item_id, sum(quantity) FROM unnest(lines) GROUP BY item_id ORDER BY item_id LOOP
    -- Each line has a key of its own, or sell would take the second for a retry of the first.
    sale := sell(event, line.item_id, line.quantity, idempotency_key || ':' || line.item_id, truck);
    IF NOT sale.sold THEN
      RAISE EXCEPTION 'Truck % has only % of item %', truck, sale.remaining, line.item_id;
    END IF;
    total := total + sale.amount;
  END LOOP;
  RETURN total;
END $$;
