-- The day that a sale counts for. An event of 24 hours or less is one day, also past midnight.
CREATE OR REPLACE FUNCTION selling_day(event events, business_date date) RETURNS date LANGUAGE sql IMMUTABLE AS $$
  SELECT CASE WHEN event.closes_at - opening_of(event) <= interval '24 hours' THEN event.start_date ELSE business_date END
$$;

-- When a vendor's trucks had no more of an item to sell. It is worked out from the ledgers each time,
-- so a sale that arrives late counts. Items that were merged have one stock, also before their merge.
--
-- PostgreSQL expects a few rows of each step, and a nested loop over the real ones would take their square.
CREATE OR REPLACE FUNCTION sell_outs(of_vendor bigint, at_events bigint[])
RETURNS TABLE (event_id bigint, day date, item_id bigint) LANGUAGE sql STABLE
SET work_mem = '64MB' SET jit = off SET enable_nestloop = off AS $$
  WITH merged AS MATERIALIZED (
    SELECT id AS item_id, merged_into_id FROM items WHERE merged_into_id IS NOT NULL
  ), chosen_events AS MATERIALIZED (
    SELECT id AS event_id, events AS event FROM events WHERE id = ANY(at_events)
  ), first_sale AS (
    SELECT min(id) AS id FROM unnest(at_events) AS wanted,
      LATERAL (SELECT id FROM sales WHERE event_id >= wanted ORDER BY event_id, id LIMIT 1) AS of_event
  ), last_sales AS (
    SELECT event_id, selling_day(event, business_date) AS day, food_truck_id, coalesce(merged_into_id, item_id) AS item_id,
      max(sold_at) AS sold_at, max(movement_id) AS movement_id
    FROM (
      SELECT event_id, business_date, food_truck_id, item_id, max(purchase_time) AS sold_at, max(movement_id) AS movement_id
      FROM (SELECT id AS seller FROM vendors WHERE id = of_vendor OR merged_into_id = of_vendor) AS sellers, LATERAL (
        -- Only the index of vendors suits this. That of events lists every vendor's sales.
        SELECT kind, event_id, business_date, food_truck_id, item_id, purchase_time, movement_id FROM sales
        WHERE vendor_id = seller AND (vendor_id, id) >= (seller, (SELECT id FROM first_sale)) OFFSET 0
      ) AS own
      WHERE event_id = ANY(at_events) AND kind = 'SALE' AND food_truck_id IS NOT NULL
      GROUP BY 1, 2, 3, 4
    ) AS by_date LEFT JOIN merged USING (item_id) JOIN chosen_events USING (event_id) GROUP BY 1, 2, 3, 4
  ), stays AS (
    SELECT event_id, day, food_truck_id, greatest(opening_of(event), day::timestamp AT TIME ZONE (event).time_zone) AS opens,
      greatest(sold_at, CASE WHEN selling_day(event, day + 1) = day THEN (event).closes_at
        ELSE (day + 1)::timestamp AT TIME ZONE (event).time_zone END) AS closes
    FROM (SELECT event_id, day, food_truck_id, max(sold_at) AS sold_at FROM last_sales GROUP BY 1, 2, 3) AS selling
    JOIN chosen_events USING (event_id)
  ), levels AS (
    SELECT * FROM stock_levels WHERE food_truck_id = ANY(ARRAY(SELECT DISTINCT food_truck_id FROM stays))
  ), moments AS (
    -- The moments at which to look at a level: just after the day's last sale, or with none, at the opening.
    SELECT food_truck_id, item_id, sold_at AS occurred_at, movement_id AS id, event_id, day, '-infinity'::timestamptz AS until
    FROM last_sales WHERE movement_id IS NOT NULL
    UNION ALL
    SELECT food_truck_id, item_id, opens, 0, event_id, day, closes
    FROM stays JOIN levels USING (food_truck_id) LEFT JOIN menu_entries USING (food_truck_id, item_id)
    LEFT JOIN last_sales USING (event_id, day, food_truck_id, item_id)
    WHERE sold_at IS NULL AND counted IS NOT FALSE AND item_id NOT IN (SELECT item_id FROM merged)
  ), ledger AS (
    -- Counted back from today's level, so that older movements need not be read.
    SELECT food_truck_id, item_id, event_id, day, until, sum(quantity) OVER later AS change_since,
      min(occurred_at) FILTER (WHERE quantity > 0) OVER later AS next_stocked_at
    FROM (
      SELECT *, 0 AS quantity FROM moments
      UNION ALL
      SELECT food_truck_id, coalesce(merged_into_id, item_id), occurred_at, id, NULL, NULL, NULL, quantity
      FROM stock_movements LEFT JOIN merged USING (item_id)
      WHERE food_truck_id = ANY(ARRAY(SELECT DISTINCT food_truck_id FROM stays))
        AND occurred_at >= (SELECT min(occurred_at) FROM moments)
    ) AS entries
    WINDOW later AS (PARTITION BY food_truck_id, item_id ORDER BY occurred_at DESC, id DESC, event_id NULLS LAST ROWS UNBOUNDED PRECEDING)
  )
  SELECT event_id, day, item_id FROM ledger JOIN levels USING (food_truck_id, item_id)
  WHERE event_id IS NOT NULL AND quantity <= change_since AND coalesce(next_stocked_at > until, true)
  UNION
  -- A mark that was taken back counts only if nothing was sold after it.
  SELECT event_id, day, item_id FROM stays JOIN (
    SELECT food_truck_id, coalesce(merged_into_id, item_id) AS item_id, marked_at, cleared_at
    FROM sold_out_marks LEFT JOIN merged USING (item_id)
  ) AS marks USING (food_truck_id)
  LEFT JOIN last_sales USING (event_id, day, food_truck_id, item_id)
  WHERE marked_at <= closes AND coalesce(cleared_at > greatest(opens, sold_at), true)
$$;
