-- Writes orders, refunds and corrections with all their ledger entries, for many callers at once.
-- The server has worked out every amount. Returns the ids that it drew, and the orders' numbers.
-- It returns nulls, and writes nothing, if something that the server assumed is no longer true.
--
-- Planning would cost more than writing. And a plan is kept, so it must not scan a ledger that was
-- still small when the plan was made. Each LIMIT makes its join a lookup by key.
CREATE OR REPLACE FUNCTION write_orders(batch jsonb, OUT ids text[], OUT numbers integer[]) LANGUAGE plpgsql
SET plan_cache_mode = force_generic_plan SET enable_seqscan = off SET enable_bitmapscan = off
SET enable_hashjoin = off SET enable_mergejoin = off SET jit = off AS $$
DECLARE
  drawn bigint[];
BEGIN
  IF batch ? 'assumed' THEN
    IF NOT menus_are_current(batch #> '{assumed,menus}') THEN RETURN; END IF;
    PERFORM FROM jsonb_to_recordset(batch #> '{assumed,unusedKeys}') AS unused (actor text, key text),
      LATERAL (SELECT FROM idempotency_keys WHERE actor = unused.actor AND key = unused.key LIMIT 1) AS used;
    IF FOUND THEN RETURN; END IF;
  END IF;

  -- Finding a sequence by its name costs more than drawing from it, so the busy ones are spelled out.
  drawn := ARRAY(
    SELECT nextval(CASE name
      WHEN 'sales' THEN 'sales_id_seq'::regclass
      WHEN 'order_lines' THEN 'order_lines_id_seq'
      WHEN 'stock_movements' THEN 'stock_movements_id_seq'
      WHEN 'invoice_items' THEN 'invoice_items_id_seq'
      ELSE (name || '_id_seq')::regclass
    END) FROM jsonb_array_elements_text(batch -> 'tables') AS name);
  ids := drawn;

  IF batch ? 'orders' THEN
    -- So that a truck's numbers have no gap and no repeat, on any number of nodes.
    PERFORM pg_advisory_xact_lock(hashtext('order numbers'), truck) FROM (
      SELECT DISTINCT hashint8((each ->> 'foodTruckId')::bigint) AS truck
      FROM jsonb_array_elements(batch -> 'orders') AS each ORDER BY 1
    ) AS trucks;

    WITH written AS (
      INSERT INTO orders (id, number, status, event_id, food_truck_id, vendor_id, market_id, customer_id,
        event_name, truck_name, note, gross, discount, tax, tip, rounding, total, change, discounts,
        placed_at, recorded_at, till_time, business_date, actor, receipt_token)
      SELECT real_id(id, drawn),
        coalesce((
          SELECT number FROM orders WHERE event_id = "eventId" AND food_truck_id = "foodTruckId"
          ORDER BY number DESC LIMIT 1
        ), 0) + row_number() OVER (PARTITION BY "eventId", "foodTruckId" ORDER BY -id),
        status, "eventId", "foodTruckId", "vendorId", "marketId", "customerId",
        "eventName", "truckName", note, gross, discount, tax, tip, rounding, total, change, nullif(discounts, '[]'),
        "placedAt", "recordedAt", "tillTime", "businessDate", actor, "receiptToken"
      FROM jsonb_to_recordset(batch -> 'orders') AS given (id bigint, status text, "eventId" bigint,
        "foodTruckId" bigint, "vendorId" bigint, "marketId" bigint, "customerId" bigint, "eventName" text,
        "truckName" text, note text, gross bigint, discount bigint, tax bigint, tip bigint, rounding bigint,
        total bigint, change bigint, discounts jsonb, "placedAt" timestamptz, "recordedAt" timestamptz,
        "tillTime" timestamptz, "businessDate" date, actor text, "receiptToken" uuid)
      RETURNING id, number
    )
    SELECT array_agg(number ORDER BY id) INTO numbers FROM written;

    INSERT INTO order_lines (id, order_id, item_id, name, unit, quantity, weight, unit_price, note,
      gross, discount, tax, total, modifiers, discounts, taxes)
    SELECT real_id(id, drawn), real_id("orderId", drawn), "itemId", name, unit, quantity, weight, "unitPrice", note,
      gross, discount, tax, total, nullif(modifiers, '[]'), nullif(discounts, '[]'), nullif(taxes, '[]')
    FROM jsonb_to_recordset(batch -> 'order_lines') AS given (id bigint, "orderId" bigint, "itemId" bigint,
      name text, unit text, quantity integer, weight numeric, "unitPrice" bigint, note text, gross bigint,
      discount bigint, tax bigint, total bigint, modifiers jsonb, discounts jsonb, taxes jsonb);
  END IF;

  IF batch ? 'refunds' THEN
    INSERT INTO refunds (id, order_id, amount, discount, tax, tip, rounding, refunded_at, business_date, actor)
    SELECT real_id(id, drawn), "orderId", amount, discount, tax, tip, rounding, "refundedAt", "businessDate", actor
    FROM jsonb_to_recordset(batch -> 'refunds') AS given (id bigint, "orderId" bigint, amount bigint,
      discount bigint, tax bigint, tip bigint, rounding bigint, "refundedAt" timestamptz, "businessDate" date, actor text);

    INSERT INTO refund_lines (id, refund_id, order_line_id, quantity, discount, tax, total, taxes)
    SELECT real_id(id, drawn), real_id("refundId", drawn), "orderLineId", quantity, discount, tax, total, nullif(taxes, '[]')
    FROM jsonb_to_recordset(batch -> 'refund_lines') AS given (id bigint, "refundId" bigint, "orderLineId" bigint,
      quantity integer, discount bigint, tax bigint, total bigint, taxes jsonb);
  END IF;

  IF batch ? 'stock_movements' THEN
    INSERT INTO stock_movements (id, kind, food_truck_id, vendor_id, item_id, quantity, note, occurred_at, recorded_at, actor)
    SELECT real_id(id, drawn), kind, "foodTruckId", "vendorId", "itemId", quantity, note, "occurredAt", "recordedAt", actor
    FROM jsonb_to_recordset(batch -> 'stock_movements') AS given (id bigint, kind text, "foodTruckId" bigint,
      "vendorId" bigint, "itemId" bigint, quantity integer, note text, "occurredAt" timestamptz,
      "recordedAt" timestamptz, actor text);
  END IF;

  -- Each of these is a receipt, which is paid as it is made.
  IF batch ? 'invoices' THEN
    WITH written AS (
      INSERT INTO invoices (id, vendor_id, customer_id, status, business_date, is_receipt, created_at, updated_at)
      SELECT real_id(id, drawn), "vendorId", "customerId", status, "businessDate", true, "createdAt", "createdAt"
      FROM jsonb_to_recordset(batch -> 'invoices') AS given (id bigint, "vendorId" bigint, "customerId" bigint,
        status text, "businessDate" date, "createdAt" timestamptz)
      RETURNING id, created_at
    )
    INSERT INTO transactions (invoice_id, result, created_at, updated_at)
    SELECT id, 'SUCCESS', created_at, created_at FROM written;
  END IF;

  IF batch ? 'invoice_items' THEN
    INSERT INTO invoice_items (id, invoice_id, item_id, quantity, unit_price, created_at, updated_at)
    SELECT real_id(id, drawn), real_id("invoiceId", drawn), "itemId", quantity, "unitPrice", "createdAt", "createdAt"
    FROM jsonb_to_recordset(batch -> 'invoice_items') AS given (id bigint, "invoiceId" bigint, "itemId" bigint,
      quantity integer, "unitPrice" bigint, "createdAt" timestamptz);
  END IF;

  -- Sales come before payments. Every writer then locks the daily totals in the same order.
  IF batch ? 'sales' THEN
    INSERT INTO sales (id, kind, amount, quantity, purchase_time, business_date, tender, vendor_id, item_id,
      food_truck_id, event_id, market_id, original_id, invoice_id, invoice_item_id, order_id, order_line_id,
      movement_id, actor)
    SELECT real_id(id, drawn), kind, amount, quantity, "purchaseTime", "businessDate", tender, "vendorId", "itemId",
      "foodTruckId", "eventId", "marketId", "originalId", real_id("invoiceId", drawn), real_id("invoiceItemId", drawn),
      real_id("orderId", drawn), real_id("orderLineId", drawn), real_id("movementId", drawn), actor
    FROM jsonb_to_recordset(batch -> 'sales') AS given (id bigint, kind text, amount bigint, quantity integer,
      "purchaseTime" timestamptz, "businessDate" date, tender text, "vendorId" bigint, "itemId" bigint,
      "foodTruckId" bigint, "eventId" bigint, "marketId" bigint, "originalId" bigint, "invoiceId" bigint,
      "invoiceItemId" bigint, "orderId" bigint, "orderLineId" bigint, "movementId" bigint, actor text);
  END IF;

  -- A payment goes to the drawer that was open at its time. A correction stays with its payment's.
  IF batch ? 'payments' THEN
    INSERT INTO payments (id, order_id, kind, tender, amount, original_id, refund_id, occurred_at, recorded_at,
      business_date, actor, drawer_id)
    SELECT real_id(id, drawn), real_id("orderId", drawn), kind, tender, amount, "originalId",
      real_id("refundId", drawn), "occurredAt", "recordedAt", "businessDate", actor,
      CASE WHEN kind = 'CORRECTION' THEN "drawerId" ELSE (
        SELECT drawer.id FROM orders, LATERAL (
          SELECT id, closed_at FROM drawers
          WHERE food_truck_id = orders.food_truck_id AND vendor_id = orders.vendor_id
            AND ("occurredAt" >= "recordedAt" OR opened_at <= "occurredAt")
          ORDER BY id DESC LIMIT 1
        ) AS drawer
        WHERE orders.id = real_id("orderId", drawn)
          AND (closed_at IS NULL OR ("occurredAt" < "recordedAt" AND "occurredAt" <= closed_at))
      ) END
    FROM jsonb_to_recordset(batch -> 'payments') AS given (id bigint, "orderId" bigint, kind text, tender text,
      amount bigint, "originalId" bigint, "refundId" bigint, "drawerId" bigint, "occurredAt" timestamptz,
      "recordedAt" timestamptz, "businessDate" date, actor text);
  END IF;

  INSERT INTO idempotency_keys (actor, key, fingerprint, created_at, answer)
  SELECT actor, key, fingerprint, "createdAt", jsonb_set(answer, '{saleIds}', to_jsonb(ARRAY(
    SELECT real_id(id::bigint, drawn)::text FROM jsonb_array_elements_text(answer -> 'saleIds') AS id)))
  FROM jsonb_to_recordset(batch -> 'keys') AS given (actor text, key text, fingerprint text,
    "createdAt" timestamptz, answer jsonb);
END $$;
