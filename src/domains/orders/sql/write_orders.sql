-- Writes orders, refunds and corrections with all their ledger entries, for many callers at once.
-- The server has worked out every amount. Returns the ids that it drew, and the orders' numbers.
-- It returns no ids, and writes nothing, if something that the server assumed is no longer true.
--
-- Planning would cost more than writing. And a plan is kept, so it must not scan a ledger that was
-- still small when the plan was made. Each LIMIT makes its join a lookup by key.
CREATE OR REPLACE FUNCTION write_orders(
  assumed jsonb,
  -- The table of each id to draw, with spaces between them.
  tables text,
  -- Each is null if it has no rows.
  new_orders orders[], new_order_lines order_lines[], new_refunds refunds[], new_refund_lines refund_lines[],
  new_stock_movements stock_movements[], new_invoices invoices[], new_invoice_items invoice_items[],
  new_sales sales[], new_payments payments[], new_keys idempotency_keys[],
  OUT ids text, OUT numbers integer[], OUT menus_version text
) LANGUAGE plpgsql
SET plan_cache_mode = force_generic_plan SET enable_seqscan = off SET enable_bitmapscan = off
SET enable_hashjoin = off SET enable_mergejoin = off SET jit = off AS $$
DECLARE
  drawn bigint[];
BEGIN
  IF assumed IS NOT NULL THEN
    menus_version := check_menus(assumed -> 'menus');
    IF menus_version IS NULL THEN RETURN; END IF;
    PERFORM FROM jsonb_to_recordset(assumed -> 'unusedKeys') AS unused (actor text, key text),
      LATERAL (SELECT FROM idempotency_keys WHERE actor = unused.actor AND key = unused.key LIMIT 1) AS used;
    IF FOUND THEN RETURN; END IF;
  END IF;

  -- Finding a sequence by its name costs more than drawing from it, so each is spelled out.
  drawn := ARRAY(
    SELECT nextval(CASE name
      WHEN 'sales' THEN 'sales_id_seq'::regclass
      WHEN 'order_lines' THEN 'order_lines_id_seq'
      WHEN 'stock_movements' THEN 'stock_movements_id_seq'
      WHEN 'invoice_items' THEN 'invoice_items_id_seq'
      WHEN 'orders' THEN 'orders_id_seq'
      WHEN 'payments' THEN 'payments_id_seq'
      WHEN 'invoices' THEN 'invoices_id_seq'
      WHEN 'refunds' THEN 'refunds_id_seq'
      WHEN 'refund_lines' THEN 'refund_lines_id_seq'
    END) FROM string_to_table(tables, ' ') AS name);
  ids := array_to_string(drawn, ' ');

  IF new_orders IS NOT NULL THEN
    -- So that a truck's numbers have no gap and no repeat, on any number of nodes.
    PERFORM pg_advisory_xact_lock(hashtext('order numbers'), truck) FROM (
      SELECT DISTINCT hashint8(food_truck_id) AS truck
      FROM unnest(new_orders) ORDER BY 1
    ) AS trucks;

    numbers := ARRAY(
      -- An order ahead keeps its number when it is handed over.
      SELECT CASE WHEN number > 0 THEN number ELSE coalesce((
        SELECT number FROM orders WHERE event_id = given.event_id AND food_truck_id = given.food_truck_id
        ORDER BY number DESC LIMIT 1
      ), 0) - number END
      FROM unnest(new_orders) AS given);

    INSERT INTO orders (id, number, status, event_id, food_truck_id, vendor_id, market_id, customer_id,
      event_name, truck_name, note, gross, discount, tax, tip, rounding, total, change, discounts,
      placed_at, recorded_at, till_time, business_date, actor, receipt_token)
    SELECT real_id(id, drawn), numbers[ordinality], status, event_id, food_truck_id, vendor_id, market_id, customer_id,
      event_name, truck_name, note, gross, discount, tax, tip, rounding, total, change, discounts,
      placed_at, recorded_at, till_time, business_date, actor, receipt_token
    FROM unnest(new_orders) WITH ORDINALITY AS given;
    -- For the kitchens. An order of what is not counted moves no stock.
    NOTIFY changes;

    INSERT INTO order_lines (id, order_id, item_id, name, unit, quantity, weight, unit_price, note,
      gross, discount, tax, total, modifiers, discounts, taxes)
    SELECT real_id(id, drawn), real_id(order_id, drawn), item_id, name, unit, quantity, weight, unit_price, note,
      gross, discount, tax, total, modifiers, discounts, taxes
    FROM unnest(new_order_lines) AS given;
  END IF;

  IF new_refunds IS NOT NULL THEN
    INSERT INTO refunds (id, order_id, amount, discount, tax, tip, rounding, refunded_at, business_date, actor)
    SELECT real_id(id, drawn), order_id, amount, discount, tax, tip, rounding, refunded_at, business_date, actor
    FROM unnest(new_refunds) AS given;

    INSERT INTO refund_lines (id, refund_id, order_line_id, quantity, discount, tax, total, taxes)
    SELECT real_id(id, drawn), real_id(refund_id, drawn), order_line_id, quantity, discount, tax, total, taxes
    FROM unnest(new_refund_lines) AS given;
  END IF;

  IF new_stock_movements IS NOT NULL THEN
    INSERT INTO stock_movements (id, kind, food_truck_id, vendor_id, item_id, quantity, note, occurred_at, recorded_at, actor)
    SELECT real_id(id, drawn), kind, food_truck_id, vendor_id, item_id, quantity, note, occurred_at, recorded_at, actor
    FROM unnest(new_stock_movements) AS given;
  END IF;

  -- Each of these is a receipt, which is paid as it is made.
  IF new_invoices IS NOT NULL THEN
    WITH written AS (
      INSERT INTO invoices (id, vendor_id, customer_id, status, business_date, is_receipt, created_at, updated_at)
      SELECT real_id(id, drawn), vendor_id, customer_id, status, business_date, true, created_at, created_at
      FROM unnest(new_invoices) AS given
      RETURNING id, created_at
    )
    INSERT INTO transactions (invoice_id, result, created_at, updated_at)
    SELECT id, 'SUCCESS', created_at, created_at FROM written;
  END IF;

  IF new_invoice_items IS NOT NULL THEN
    INSERT INTO invoice_items (id, invoice_id, item_id, quantity, unit_price, created_at, updated_at)
    SELECT real_id(id, drawn), real_id(invoice_id, drawn), item_id, quantity, unit_price, created_at, created_at
    FROM unnest(new_invoice_items) AS given;
  END IF;

  -- Sales come before payments. Every writer then locks the daily totals in the same order.
  IF new_sales IS NOT NULL THEN
    INSERT INTO sales (id, kind, amount, quantity, purchase_time, business_date, tender, vendor_id, item_id,
      food_truck_id, event_id, market_id, original_id, invoice_id, invoice_item_id, order_id, order_line_id,
      movement_id, actor)
    SELECT real_id(id, drawn), kind, amount, quantity, purchase_time, business_date, tender, vendor_id, item_id,
      food_truck_id, event_id, market_id, original_id, real_id(invoice_id, drawn), real_id(invoice_item_id, drawn),
      real_id(order_id, drawn), real_id(order_line_id, drawn), real_id(movement_id, drawn), actor
    FROM unnest(new_sales) AS given;
  END IF;

  -- A payment goes to the drawer that was open at its time. A correction stays with its payment's.
  IF new_payments IS NOT NULL THEN
    INSERT INTO payments (id, order_id, kind, tender, amount, original_id, refund_id, occurred_at, recorded_at,
      business_date, actor, token_program_id, paid_lines, drawer_id)
    SELECT real_id(id, drawn), real_id(order_id, drawn), kind, tender, amount, original_id,
      real_id(refund_id, drawn), occurred_at, recorded_at, business_date, actor, token_program_id, paid_lines,
      CASE WHEN kind = 'CORRECTION' THEN drawer_id ELSE (
        SELECT drawer.id FROM orders, LATERAL (
          SELECT id, closed_at FROM drawers
          WHERE food_truck_id = orders.food_truck_id
            AND (vendor_id = orders.vendor_id OR surviving_vendor(vendor_id) = surviving_vendor(orders.vendor_id))
            AND (occurred_at >= recorded_at OR opened_at <= occurred_at)
          ORDER BY id DESC LIMIT 1
        ) AS drawer
        WHERE orders.id = real_id(given.order_id, drawn)
          AND (closed_at IS NULL OR (occurred_at < recorded_at AND occurred_at <= closed_at))
      ) END
    FROM unnest(new_payments) AS given;
  END IF;

  IF new_keys IS NOT NULL THEN
    INSERT INTO idempotency_keys (actor, key, fingerprint, created_at, answer)
    SELECT actor, key, fingerprint, created_at, jsonb_set(answer, '{saleIds}', to_jsonb(ARRAY(
      SELECT real_id(id::bigint, drawn)::text FROM jsonb_array_elements_text(answer -> 'saleIds') AS id)))
    FROM unnest(new_keys) AS given;
  END IF;
END $$;
