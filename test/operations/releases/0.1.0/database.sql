--
-- PostgreSQL database dump
--


-- Dumped from database version 15.18 (Debian 15.18-0+deb12u1)
-- Dumped by pg_dump version 15.18 (Debian 15.18-0+deb12u1)

SET statement_timeout = 0;
SET lock_timeout = 0;
SET idle_in_transaction_session_timeout = 0;
SET client_encoding = 'UTF8';
SET standard_conforming_strings = on;
SELECT pg_catalog.set_config('search_path', '', false);
SET check_function_bodies = false;
SET xmloption = content;
SET client_min_messages = warning;
SET row_security = off;

--
-- Name: sale_order; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.sale_order AS (
	event_id bigint,
	item_id bigint,
	quantity integer,
	food_truck_id bigint,
	vendor_id bigint,
	tender text,
	actor text,
	placed_at timestamp with time zone,
	key text,
	fingerprint text
);


SET default_tablespace = '';

SET default_table_access_method = heap;

--
-- Name: sales; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.sales (
    id bigint NOT NULL,
    kind text NOT NULL,
    amount bigint NOT NULL,
    quantity integer NOT NULL,
    purchase_time timestamp with time zone NOT NULL,
    business_date date NOT NULL,
    tender text NOT NULL,
    vendor_id bigint,
    item_id bigint,
    food_truck_id bigint,
    event_id bigint,
    market_id bigint,
    movement_id bigint,
    original_id bigint,
    actor text NOT NULL,
    invoice_id bigint,
    invoice_item_id bigint,
    import_key uuid
);


--
-- Name: sale_outcome; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.sale_outcome AS (
	fault text,
	remaining integer,
	made public.sales[],
	is_replay boolean
);


--
-- Name: stock_source; Type: TYPE; Schema: public; Owner: -
--

CREATE TYPE public.stock_source AS (
	food_truck_id bigint,
	vendor_id bigint,
	quantity integer,
	home_market_id bigint
);


--
-- Name: add_to_totals(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.add_to_totals() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
    BEGIN
      INSERT INTO vendor_days AS total
      SELECT coalesce(vendor_id, 0), business_date, coalesce(market_id, 0), coalesce(event_id, 0),
        sum(amount), sum(quantity), sum(sale_count(kind))
      FROM posted GROUP BY 1, 2, 3, 4 ORDER BY 1, 2, 3, 4
      ON CONFLICT ON CONSTRAINT vendor_days_pkey DO UPDATE SET
        revenue = total.revenue + excluded.revenue, units = total.units + excluded.units,
        sale_count = total.sale_count + excluded.sale_count;

      INSERT INTO item_days AS total
      SELECT item_id, coalesce(vendor_id, 0), business_date, coalesce(market_id, 0), coalesce(event_id, 0),
        sum(amount), sum(quantity), sum(sale_count(kind))
      FROM posted WHERE item_id IS NOT NULL GROUP BY 1, 2, 3, 4, 5 ORDER BY 1, 2, 3, 4, 5
      ON CONFLICT ON CONSTRAINT item_days_pkey DO UPDATE SET
        revenue = total.revenue + excluded.revenue, units = total.units + excluded.units,
        sale_count = total.sale_count + excluded.sale_count;
      RETURN NULL;
    END $$;


--
-- Name: announce_stock(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.announce_stock() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
    BEGIN
      NOTIFY stock;
      RETURN NULL;
    END $$;


--
-- Name: apply_stock_movements(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.apply_stock_movements() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
    BEGIN
      MERGE INTO stock_levels AS level USING (
        SELECT food_truck_id, item_id, sum(quantity) AS quantity, min(id) AS id FROM moved GROUP BY 1, 2
      ) AS net ON level.food_truck_id = net.food_truck_id AND level.item_id = net.item_id
      WHEN MATCHED THEN UPDATE SET quantity = level.quantity + net.quantity
      WHEN NOT MATCHED THEN INSERT VALUES (net.food_truck_id, net.item_id, net.quantity, net.id);
      RETURN NULL;
    END $$;


--
-- Name: archive_dependents(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.archive_dependents() RETURNS trigger
    LANGUAGE plpgsql
    AS $_$
    BEGIN
      EXECUTE format(
        'UPDATE %1$I SET archived = true, updated_at = $2 WHERE id IN (
           SELECT id FROM %1$I WHERE %2$I = $1 AND NOT archived ORDER BY id FOR NO KEY UPDATE)',
        TG_ARGV[0], TG_ARGV[1]
      ) USING NEW.id, NEW.updated_at;
      RETURN NULL;
    END $_$;


--
-- Name: fill_orders(json); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.fill_orders(orders_json json) RETURNS public.sale_outcome[]
    LANGUAGE plpgsql
    SET plan_cache_mode TO 'force_generic_plan'
    SET enable_seqscan TO 'off'
    SET enable_bitmapscan TO 'off'
    SET jit TO 'off'
    AS $$
    DECLARE
      orders sale_order[] := ARRAY(SELECT json_populate_recordset(NULL::sale_order, orders_json));
      o record;
      outcome sale_outcome;
      outcomes sale_outcome[] := '{}';
      source stock_source;
      wanted integer;
      sale sales;
      sale_ids bigint[];
      drawn sales[] := '{}';
      kept idempotency_keys[] := '{}';
      -- By item and truck: what this call has taken so far.
      taken jsonb := '{}';
      place text;
      -- Of the orders that this call has answered, by position.
      keys text[] := '{}';
      twin integer;
    BEGIN
      -- An item's row is the lock on its stock. Every writer takes these in the order of their ids.
      PERFORM FROM items WHERE id = ANY (ARRAY(SELECT item_id FROM unnest(orders)))
      ORDER BY id FOR NO KEY UPDATE;

      -- Each LIMIT makes its join a lookup by key.
      FOR o IN
        SELECT asked.*, asked.actor || ' ' || asked.key AS own_key, item.shelf_price, event.market_id,
          (placed_at AT TIME ZONE event.time_zone)::date AS business_date,
          earlier.fingerprint AS earlier_fingerprint, earlier.answer AS earlier_answer,
          CASE
            WHEN event.id IS NULL THEN 'NO_EVENT'
            WHEN event.archived THEN 'ARCHIVED_EVENT'
            WHEN item.id IS NULL THEN 'NO_ITEM'
            WHEN item.archived THEN 'ARCHIVED_ITEM'
            WHEN item.price IS NULL THEN 'NO_PRICE'
            WHEN item.shelf_price::numeric * asked.quantity >= 1e15 THEN 'AMOUNT_TOO_LARGE'
            WHEN asked.food_truck_id IS NOT NULL THEN find_truck_fault(asked.food_truck_id, event.id, asked.vendor_id)
          END AS fault,
          ARRAY(
            SELECT (food_truck_id, vendor_id, quantity, (SELECT market_id FROM vendors WHERE id = vendor_id))::stock_source
            FROM stock_levels AS level, LATERAL (
              SELECT vendor_id, join_order FROM trucks_at_events
              WHERE event_id = asked.event_id AND food_truck_id = level.food_truck_id LIMIT 1
            ) AS present
            WHERE item_id = asked.item_id AND quantity > 0
              AND (asked.food_truck_id IS NULL OR food_truck_id = asked.food_truck_id)
              AND (asked.vendor_id IS NULL OR vendor_id = asked.vendor_id)
            ORDER BY join_order
          ) AS sources
        FROM unnest(orders) WITH ORDINALITY AS asked
        LEFT JOIN LATERAL (SELECT * FROM events WHERE id = asked.event_id LIMIT 1) AS event ON TRUE
        LEFT JOIN LATERAL (SELECT * FROM items WHERE id = asked.item_id LIMIT 1) AS item ON TRUE
        LEFT JOIN LATERAL (
          SELECT * FROM idempotency_keys WHERE actor = asked.actor AND key = asked.key LIMIT 1
        ) AS earlier ON TRUE
        ORDER BY ordinality
      LOOP
        outcome := (NULL, 0, '{}', true);
        twin := CASE WHEN o.key IS NOT NULL THEN array_position(keys, o.own_key) END;
        IF o.fingerprint <> coalesce(o.earlier_fingerprint, orders[twin].fingerprint) THEN
          outcome.fault := 'KEY_REUSED';
        ELSIF twin IS NOT NULL THEN
          outcome := (NULL, outcomes[twin].remaining, outcomes[twin].made, true);
        ELSIF o.earlier_answer IS NOT NULL THEN
          outcome.remaining := o.earlier_answer -> 'remaining';
          outcome.made := ARRAY(SELECT sales FROM sales WHERE id = ANY (
            ARRAY(SELECT jsonb_array_elements_text(o.earlier_answer -> 'saleIds')::bigint)));
        ELSIF o.fault IS NOT NULL THEN
          outcome.fault := o.fault;
        ELSE
          outcome.is_replay := false;
          FOREACH source IN ARRAY o.sources LOOP
            place := o.item_id::text || ' ' || source.food_truck_id::text;
            outcome.remaining := outcome.remaining + source.quantity - coalesce((taken -> place)::int, 0);
          END LOOP;
          wanted := CASE WHEN o.quantity <= outcome.remaining THEN o.quantity ELSE 0 END;
          outcome.remaining := outcome.remaining - wanted;
          sale_ids := '{}';

          FOREACH source IN ARRAY o.sources LOOP
            EXIT WHEN wanted = 0;
            place := o.item_id::text || ' ' || source.food_truck_id::text;
            sale.quantity := least(wanted, source.quantity - coalesce((taken -> place)::int, 0));
            CONTINUE WHEN sale.quantity = 0;
            taken := jsonb_set(taken, ARRAY[place], to_jsonb(coalesce((taken -> place)::int, 0) + sale.quantity));
            wanted := wanted - sale.quantity;

            sale.id := nextval('sales_id_seq');
            sale.movement_id := nextval('stock_movements_id_seq');
            sale.kind := 'SALE';
            sale.amount := o.shelf_price * sale.quantity;
            sale.purchase_time := o.placed_at;
            sale.business_date := o.business_date;
            sale.tender := o.tender;
            sale.vendor_id := source.vendor_id;
            sale.item_id := o.item_id;
            sale.food_truck_id := source.food_truck_id;
            sale.event_id := o.event_id;
            sale.market_id := coalesce(o.market_id, source.home_market_id);
            sale.actor := o.actor;
            outcome.made := outcome.made || sale;
            drawn := drawn || sale;
            sale_ids := sale_ids || sale.id;
          END LOOP;

          IF o.key IS NOT NULL THEN
            keys[o.ordinality] := o.own_key;
            kept := kept || (o.actor, o.key, o.fingerprint,
              jsonb_build_object('remaining', outcome.remaining, 'saleIds', sale_ids), o.placed_at)::idempotency_keys;
          END IF;
        END IF;
        outcomes := outcomes || outcome;
      END LOOP;

      IF cardinality(drawn) > 0 THEN
        INSERT INTO stock_movements (id, kind, food_truck_id, vendor_id, item_id, quantity, actor, occurred_at)
        SELECT movement_id, 'SOLD', food_truck_id, vendor_id, item_id, -quantity, actor, purchase_time FROM unnest(drawn);
      END IF;
      INSERT INTO idempotency_keys SELECT * FROM unnest(kept);
      RETURN outcomes;
    END $$;


--
-- Name: find_truck_fault(bigint, bigint, bigint); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.find_truck_fault(truck_id bigint, at_event_id bigint, seller_id bigint) RETURNS text
    LANGUAGE plpgsql STABLE
    AS $$
    DECLARE
      truck food_trucks;
    BEGIN
      SELECT * INTO truck FROM food_trucks WHERE id = truck_id;
      RETURN CASE
        WHEN truck.id IS NULL THEN 'NO_TRUCK'
        WHEN truck.archived THEN 'ARCHIVED_TRUCK'
        WHEN truck.vendor_id <> seller_id THEN 'RIVAL_TRUCK'
        WHEN NOT EXISTS (
          SELECT FROM trucks_at_events WHERE event_id = at_event_id AND food_truck_id = truck.id
        ) THEN 'ABSENT_TRUCK'
      END;
    END $$;


--
-- Name: fold(text); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.fold(text) RETURNS text
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN (upper(lower((NORMALIZE($1, NFKC) COLLATE "und-x-icu"))) COLLATE "C");


--
-- Name: follow_truck(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.follow_truck() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
    BEGIN
      UPDATE attendances SET
        vendor_id = NEW.vendor_id, left_at = CASE WHEN NEW.archived THEN NEW.updated_at END
      FROM events
      WHERE events.id = event_id AND food_truck_id = NEW.id AND left_at IS NULL
        AND start_date >= (NEW.updated_at AT TIME ZONE time_zone)::date;
      RETURN NULL;
    END $$;


--
-- Name: refuse_ledger_change(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.refuse_ledger_change() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
    BEGIN
      RAISE '% is a ledger: correct it with a further entry', TG_TABLE_NAME;
    END $$;


--
-- Name: release_staff(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.release_staff() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
    BEGIN
      UPDATE users SET access = 'MEMBER', vendor_id = NULL WHERE vendor_id = OLD.id;
      UPDATE api_keys SET revoked = true WHERE vendor_id = OLD.id;
      DELETE FROM invitations WHERE vendor_id = OLD.id;
      RETURN OLD;
    END $$;


--
-- Name: release_vendors(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.release_vendors() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
    BEGIN
      UPDATE vendors SET market_id = NULL, updated_at = NEW.updated_at WHERE market_id = NEW.id;
      RETURN NULL;
    END $$;


--
-- Name: retire_id(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.retire_id() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
    BEGIN
      INSERT INTO retired_ids VALUES (TG_TABLE_NAME, OLD.id);
      RETURN NULL;
    END $$;


--
-- Name: sale_count(text); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.sale_count(kind text) RETURNS integer
    LANGUAGE sql IMMUTABLE PARALLEL SAFE
    RETURN CASE kind WHEN 'SALE'::text THEN 1 WHEN 'CORRECTION'::text THEN '-1'::integer ELSE 0 END;


--
-- Name: sell(json); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.sell(orders_json json) RETURNS public.sale_outcome[]
    LANGUAGE plpgsql
    SET plan_cache_mode TO 'force_generic_plan'
    SET enable_seqscan TO 'off'
    SET enable_bitmapscan TO 'off'
    SET jit TO 'off'
    AS $$
    DECLARE
      outcomes sale_outcome[] := fill_orders(orders_json);
    BEGIN
      INSERT INTO sales SELECT sale.* FROM unnest(outcomes) AS outcome, unnest(outcome.made) AS sale
      WHERE NOT is_replay;
      RETURN outcomes;
    END $$;


--
-- Name: set_shelf_price(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.set_shelf_price() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
    BEGIN
      NEW.shelf_price := div(
        2.0 * NEW.price * NEW.discount_numerator + NEW.discount_denominator, 2.0 * NEW.discount_denominator);
      RETURN NEW;
    END $$;


--
-- Name: withdraw_credentials(); Type: FUNCTION; Schema: public; Owner: -
--

CREATE FUNCTION public.withdraw_credentials() RETURNS trigger
    LANGUAGE plpgsql
    AS $$
    DECLARE
      managed bigint := CASE WHEN NEW.access = 'MANAGER' THEN NEW.vendor_id END;
    BEGIN
      DELETE FROM tokens WHERE user_id = NEW.id;
      IF NEW.access <> 'ADMIN' THEN
        UPDATE api_keys SET revoked = true, updated_at = NEW.updated_at
        WHERE created_by_id = NEW.id AND vendor_id IS DISTINCT FROM managed AND NOT revoked;
        DELETE FROM invitations WHERE created_by_id = NEW.id AND vendor_id IS DISTINCT FROM managed;
      END IF;
      RETURN NULL;
    END $$;


--
-- Name: api_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.api_keys (
    id bigint NOT NULL,
    name text NOT NULL,
    hash text NOT NULL,
    access text NOT NULL,
    vendor_id bigint NOT NULL,
    created_by_id bigint NOT NULL,
    expires_at timestamp with time zone,
    revoked boolean DEFAULT false NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    CONSTRAINT api_keys_access_check CHECK ((access = ANY (ARRAY['MANAGER'::text, 'CASHIER'::text])))
);


--
-- Name: api_keys_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.api_keys ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.api_keys_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: attendances; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.attendances (
    id bigint NOT NULL,
    event_id bigint NOT NULL,
    food_truck_id bigint,
    vendor_id bigint NOT NULL,
    joined_at timestamp with time zone NOT NULL,
    left_at timestamp with time zone
);


--
-- Name: attendances_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.attendances ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.attendances_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: card_key; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.card_key (
    is_single boolean DEFAULT true NOT NULL,
    proof text NOT NULL,
    CONSTRAINT card_key_is_single_check CHECK (is_single)
);


--
-- Name: customers; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.customers (
    id bigint NOT NULL,
    first_name text NOT NULL,
    last_name text NOT NULL,
    vendor_id bigint,
    archived boolean DEFAULT false NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL
);


--
-- Name: customers_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.customers ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.customers_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: departments; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.departments (
    id bigint NOT NULL,
    name text NOT NULL,
    description text,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL
);


--
-- Name: departments_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.departments ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.departments_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: events; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.events (
    id bigint NOT NULL,
    name text NOT NULL,
    start_date date NOT NULL,
    time_zone text NOT NULL,
    market_id bigint,
    archived boolean DEFAULT false NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL
);


--
-- Name: events_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.events ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.events_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: failed_sign_ins; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.failed_sign_ins (
    subject text NOT NULL,
    count integer NOT NULL,
    expires_at timestamp with time zone NOT NULL
);


--
-- Name: fee_terms; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.fee_terms (
    id bigint NOT NULL,
    event_id bigint NOT NULL,
    vendor_id bigint,
    flat bigint,
    percent numeric,
    minimum bigint,
    maximum bigint
);


--
-- Name: fee_terms_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.fee_terms ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.fee_terms_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: food_trucks; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.food_trucks (
    id bigint NOT NULL,
    name text NOT NULL,
    vendor_id bigint NOT NULL,
    archived boolean DEFAULT false NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL
);


--
-- Name: food_trucks_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.food_trucks ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.food_trucks_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: idempotency_keys; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.idempotency_keys (
    actor text NOT NULL,
    key text NOT NULL,
    fingerprint text NOT NULL,
    answer jsonb NOT NULL,
    created_at timestamp with time zone NOT NULL
);


--
-- Name: imported_records; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.imported_records (
    source text NOT NULL,
    table_name text NOT NULL,
    row_key text NOT NULL,
    record_id bigint NOT NULL,
    fingerprint text NOT NULL
);


--
-- Name: imported_stock; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.imported_stock (
    source text NOT NULL,
    row_key text NOT NULL,
    event_id bigint,
    food_truck_id bigint NOT NULL,
    item_id bigint NOT NULL,
    quantity integer NOT NULL
);


--
-- Name: installation; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.installation (
    is_single boolean DEFAULT true NOT NULL,
    currency text NOT NULL,
    time_zone text NOT NULL,
    CONSTRAINT installation_is_single_check CHECK (is_single)
);


--
-- Name: invitations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.invitations (
    id bigint NOT NULL,
    vendor_id bigint NOT NULL,
    user_id bigint NOT NULL,
    created_by_id bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL
);


--
-- Name: invitations_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.invitations ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.invitations_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: invoice_items; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.invoice_items (
    id bigint NOT NULL,
    invoice_id bigint NOT NULL,
    item_id bigint NOT NULL,
    quantity integer NOT NULL,
    unit_price bigint NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL
);


--
-- Name: invoice_items_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.invoice_items ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.invoice_items_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: invoices; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.invoices (
    id bigint NOT NULL,
    vendor_id bigint NOT NULL,
    customer_id bigint,
    status text NOT NULL,
    business_date date NOT NULL,
    is_receipt boolean DEFAULT false NOT NULL,
    archived boolean DEFAULT false NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL
);


--
-- Name: invoices_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.invoices ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.invoices_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: item_days; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.item_days (
    item_id bigint NOT NULL,
    vendor_id bigint NOT NULL,
    business_date date NOT NULL,
    market_id bigint NOT NULL,
    event_id bigint NOT NULL,
    revenue numeric NOT NULL,
    units bigint NOT NULL,
    sale_count bigint NOT NULL
)
WITH (fillfactor='70');


--
-- Name: items; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.items (
    id bigint NOT NULL,
    name text NOT NULL,
    description text,
    category text,
    sku text,
    barcode text,
    price bigint,
    discount_numerator bigint DEFAULT 1 NOT NULL,
    discount_denominator bigint DEFAULT 1 NOT NULL,
    shelf_price bigint,
    wholesale_price bigint,
    vendor_id bigint,
    parent_id bigint,
    size text,
    color text,
    archived boolean DEFAULT false NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    CONSTRAINT items_price_check CHECK ((price >= 0))
);


--
-- Name: items_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.items ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.items_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: markets; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.markets (
    id bigint NOT NULL,
    name text NOT NULL,
    address text,
    city text,
    county text,
    state text,
    zip text,
    time_zone text NOT NULL,
    archived boolean DEFAULT false NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL
);


--
-- Name: markets_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.markets ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.markets_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: migrations; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.migrations (
    id integer NOT NULL,
    "timestamp" bigint NOT NULL,
    name character varying NOT NULL
);


--
-- Name: migrations_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

CREATE SEQUENCE public.migrations_id_seq
    AS integer
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1;


--
-- Name: migrations_id_seq; Type: SEQUENCE OWNED BY; Schema: public; Owner: -
--

ALTER SEQUENCE public.migrations_id_seq OWNED BY public.migrations.id;


--
-- Name: transactions; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.transactions (
    id bigint NOT NULL,
    invoice_id bigint NOT NULL,
    result text NOT NULL,
    credit_card_last_four text,
    credit_card_fingerprint text,
    credit_card_expiration_date text,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    CONSTRAINT transactions_credit_card_last_four_check CHECK ((length(credit_card_last_four) = 4))
);


--
-- Name: paid_invoices; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.paid_invoices AS
 SELECT transactions.invoice_id,
    bool_or((transactions.credit_card_last_four IS NOT NULL)) AS is_by_card
   FROM public.transactions
  WHERE (transactions.result = 'SUCCESS'::text)
  GROUP BY transactions.invoice_id;


--
-- Name: posts; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.posts (
    id bigint NOT NULL,
    title text NOT NULL,
    body text NOT NULL,
    author_id bigint NOT NULL,
    vendor_id bigint,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL
);


--
-- Name: posts_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.posts ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.posts_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: retired_ids; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.retired_ids (
    table_name text NOT NULL,
    id bigint NOT NULL
);


--
-- Name: reviews; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.reviews (
    id bigint NOT NULL,
    vendor_id bigint NOT NULL,
    author_id bigint,
    content text NOT NULL,
    rating integer NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    CONSTRAINT reviews_rating_check CHECK (((rating >= 1) AND (rating <= 5)))
);


--
-- Name: reviews_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.reviews ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.reviews_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: roles; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.roles (
    id bigint NOT NULL,
    name text NOT NULL,
    description text,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL
);


--
-- Name: roles_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.roles ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.roles_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: sales_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.sales ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.sales_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: stock_levels; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.stock_levels (
    food_truck_id bigint NOT NULL,
    item_id bigint NOT NULL,
    quantity integer NOT NULL,
    first_movement_id bigint NOT NULL,
    CONSTRAINT stock_levels_quantity_check CHECK ((quantity >= 0))
)
WITH (fillfactor='70');


--
-- Name: trucks_at_events; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.trucks_at_events AS
 SELECT attendances.event_id,
    attendances.food_truck_id,
    food_trucks.vendor_id,
    attendances.id AS join_order,
    food_trucks.xmin AS truck_version
   FROM (public.attendances
     JOIN public.food_trucks ON ((food_trucks.id = attendances.food_truck_id)))
  WHERE ((attendances.left_at IS NULL) AND (NOT food_trucks.archived));


--
-- Name: stock_at_events; Type: VIEW; Schema: public; Owner: -
--

CREATE VIEW public.stock_at_events AS
 SELECT trucks_at_events.event_id,
    trucks_at_events.food_truck_id,
    trucks_at_events.vendor_id,
    trucks_at_events.join_order,
    trucks_at_events.truck_version,
    stock_levels.item_id,
    stock_levels.quantity,
    items.xmin AS item_version
   FROM ((public.trucks_at_events
     JOIN public.stock_levels USING (food_truck_id))
     JOIN public.items ON ((items.id = stock_levels.item_id)))
  WHERE ((stock_levels.quantity > 0) AND (NOT items.archived));


--
-- Name: stock_movements; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.stock_movements (
    id bigint NOT NULL,
    kind text NOT NULL,
    food_truck_id bigint NOT NULL,
    vendor_id bigint NOT NULL,
    item_id bigint NOT NULL,
    quantity integer NOT NULL,
    note text,
    actor text NOT NULL,
    occurred_at timestamp with time zone NOT NULL
);


--
-- Name: stock_movements_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.stock_movements ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.stock_movements_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: todo_items; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.todo_items (
    id bigint NOT NULL,
    todo_list_id bigint NOT NULL,
    name text NOT NULL,
    done boolean DEFAULT false NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL
);


--
-- Name: todo_items_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.todo_items ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.todo_items_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: todo_lists; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.todo_lists (
    id bigint NOT NULL,
    title text NOT NULL,
    created_by_id bigint NOT NULL,
    food_truck_id bigint,
    event_id bigint,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL
);


--
-- Name: todo_lists_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.todo_lists ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.todo_lists_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: tokens; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.tokens (
    hash text NOT NULL,
    kind text NOT NULL,
    user_id bigint NOT NULL,
    expires_at timestamp with time zone NOT NULL
);


--
-- Name: transactions_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.transactions ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.transactions_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: users; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.users (
    id bigint NOT NULL,
    username text,
    first_name text,
    last_name text,
    email text,
    password_hash text,
    provider text,
    uid text,
    access text NOT NULL,
    vendor_id bigint,
    department_id bigint,
    role_id bigint,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL,
    CONSTRAINT users_staff_check CHECK (((access = ANY (ARRAY['MANAGER'::text, 'CASHIER'::text])) = (vendor_id IS NOT NULL)))
);


--
-- Name: users_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.users ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.users_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: vendor_days; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.vendor_days (
    vendor_id bigint NOT NULL,
    business_date date NOT NULL,
    market_id bigint NOT NULL,
    event_id bigint NOT NULL,
    revenue numeric NOT NULL,
    units bigint NOT NULL,
    sale_count bigint NOT NULL
)
WITH (fillfactor='70');


--
-- Name: vendors; Type: TABLE; Schema: public; Owner: -
--

CREATE TABLE public.vendors (
    id bigint NOT NULL,
    name text NOT NULL,
    employee_count integer,
    price_level integer,
    market_id bigint,
    archived boolean DEFAULT false NOT NULL,
    created_at timestamp with time zone NOT NULL,
    updated_at timestamp with time zone NOT NULL
);


--
-- Name: vendors_id_seq; Type: SEQUENCE; Schema: public; Owner: -
--

ALTER TABLE public.vendors ALTER COLUMN id ADD GENERATED BY DEFAULT AS IDENTITY (
    SEQUENCE NAME public.vendors_id_seq
    START WITH 1
    INCREMENT BY 1
    NO MINVALUE
    NO MAXVALUE
    CACHE 1
);


--
-- Name: migrations id; Type: DEFAULT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.migrations ALTER COLUMN id SET DEFAULT nextval('public.migrations_id_seq'::regclass);


--
-- Data for Name: api_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.api_keys VALUES (1, 'Till', 'TMxvYS59bS7r91z6KtxBwlAL-ToJk5sdmump_-30lds', 'CASHIER', 1, 1, NULL, false, '2026-12-21 03:00:55.934+00', '2026-12-21 03:00:55.934+00');


--
-- Data for Name: attendances; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.attendances VALUES (1, 1, 1, 1, '2026-12-21 03:00:43.987+00', NULL);
INSERT INTO public.attendances VALUES (2, 1, 2, 2, '2026-12-21 03:00:44.015+00', NULL);
INSERT INTO public.attendances VALUES (3, 1, 3, 3, '2026-12-21 03:00:44.028+00', NULL);
INSERT INTO public.attendances VALUES (4, 2, 4, 4, '2026-12-21 10:24:40.583+00', NULL);
INSERT INTO public.attendances VALUES (5, 2, 5, 5, '2026-12-21 10:24:41.721+00', NULL);


--
-- Data for Name: card_key; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.card_key VALUES (true, 'eCvYw4swuSQ5kbZ6LKvPMmHbDTm8zptjLhpGguUYCVs');


--
-- Data for Name: customers; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.customers VALUES (1, 'Demo', 'Customer', NULL, false, '2026-12-21 03:00:56.721+00', '2026-12-21 03:00:56.721+00');
INSERT INTO public.customers VALUES (2, 'Sample', 'Buyer', NULL, false, '2026-12-21 10:24:42.187+00', '2026-12-21 10:24:42.187+00');


--
-- Data for Name: departments; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.departments VALUES (1, 'Kitchen', NULL, '2026-12-21 03:00:55.987+00', '2026-12-21 03:00:55.987+00');


--
-- Data for Name: events; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.events VALUES (1, 'Harbor Night Market', '2025-06-14', 'America/Chicago', 7, false, '2026-12-21 03:00:43.961+00', '2026-12-21 03:00:56.294+00');
INSERT INTO public.events VALUES (2, 'Fair', '2026-12-21', 'UTC', NULL, false, '2026-12-21 10:24:40.292+00', '2026-12-21 10:24:40.292+00');


--
-- Data for Name: failed_sign_ins; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.failed_sign_ins VALUES ('127.0.0.1', 0, '2026-12-21 10:39:41.875+00');


--
-- Data for Name: fee_terms; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.fee_terms VALUES (1, 1, NULL, 1000, 5.5, NULL, NULL);


--
-- Data for Name: food_trucks; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.food_trucks VALUES (1, 'Taco Tide', 1, false, '2026-12-21 03:00:43.981+00', '2026-12-21 03:00:43.981+00');
INSERT INTO public.food_trucks VALUES (2, 'Crêpe Escape', 2, false, '2026-12-21 03:00:44.011+00', '2026-12-21 03:00:44.011+00');
INSERT INTO public.food_trucks VALUES (3, 'Orchard Cart', 3, false, '2026-12-21 03:00:44.024+00', '2026-12-21 03:00:44.024+00');
INSERT INTO public.food_trucks VALUES (4, 'North', 4, false, '2026-12-21 10:24:40.522+00', '2026-12-21 10:24:40.522+00');
INSERT INTO public.food_trucks VALUES (5, 'South', 5, false, '2026-12-21 10:24:41.677+00', '2026-12-21 10:24:41.677+00');


--
-- Data for Name: idempotency_keys; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.idempotency_keys VALUES ('user:1', 'sale', 'W6shYNY4nLXAw0JJNHIgOxaZO_zIbJHVt0yuEZDBlzY', '{"saleIds": [2, 3], "remaining": 40}', '2026-12-21 03:00:56.321+00');
INSERT INTO public.idempotency_keys VALUES ('user:1', 'basket', 'zPwgUCWOHIn4w3WqYNfUUp49Lo7URGoClCuT_OGPn9Y', '{"saleIds": ["4"], "shortages": []}', '2026-12-21 03:00:56.445+00');
INSERT INTO public.idempotency_keys VALUES ('user:1', 'offline', '4BEPZ_JWQA4SqY71NC2ZAIptuaITHXttypTFnMY1_SU', '{"saleId": "5", "shortfall": 2}', '2026-12-21 03:00:56.522+00');
INSERT INTO public.idempotency_keys VALUES ('user:1', 'sell', 'Eb7v4iMXbD1XZNvBBKIjJfB4eTEZbFak1xMXEo2BdwQ', '{"saleIds": [8], "remaining": 56}', '2026-12-21 10:24:42.263+00');
INSERT INTO public.idempotency_keys VALUES ('user:3', 'sell', 'kjcgVUGHP8Z-lbRegtlBAxZK3lCXVGw5OGj0inpyHFg', '{"saleIds": [9], "remaining": 54}', '2026-12-21 10:24:42.371+00');
INSERT INTO public.idempotency_keys VALUES ('user:1', 'sell across two trucks', 'gDKb5D5mq1z2rUEjpcumUlPdB2Tgf2f7hqD5Zyzxbus', '{"saleIds": [10, 11], "remaining": 17}', '2026-12-21 10:24:42.435+00');
INSERT INTO public.idempotency_keys VALUES ('user:1', 'sell at a discount', 'kJjmYLOzr0xxMHvToP_uyQ_6KiruKkCIJx6sojYjPUY', '{"saleIds": [12], "remaining": 27}', '2026-12-21 10:24:42.519+00');
INSERT INTO public.idempotency_keys VALUES ('user:1', 'sell with too little stock', 'SQusqYABZ73XaPrIJJ_rOjul6zn3N76EEKloKvfQ4k4', '{"saleIds": [], "remaining": 2}', '2026-12-21 10:24:42.54+00');
INSERT INTO public.idempotency_keys VALUES ('user:1', 'checkout with two vendors and a customer', 'Jr4MFuKzmG97QcbsRL7T2VSC5hPTB4CmXlxtxMwJ84w', '{"saleIds": ["13", "14"], "shortages": []}', '2026-12-21 10:24:42.7+00');
INSERT INTO public.idempotency_keys VALUES ('user:3', 'checkout at a till, with an item twice', 'gqX0KbMBK1nZz2XfPMIxUAfRixoMp8bQ059MgLfoC5k', '{"saleIds": ["15", "16"], "shortages": []}', '2026-12-21 10:24:42.929+00');
INSERT INTO public.idempotency_keys VALUES ('user:1', 'short checkout', 'v14LAp4OPUkxglULnlPmMnvBgPn0JA8UPx1hVJZDcDw', '{"saleIds": [], "shortages": [{"itemId": "10", "available": 1, "requested": 5}]}', '2026-12-21 10:24:43.043+00');
INSERT INTO public.idempotency_keys VALUES ('user:1', 'refund', 'Qwg2OnpZpXddDXSqE2d0iewb7FtFMG0P5z64rwzySQE', '"18"', '2026-12-21 10:24:43.222+00');
INSERT INTO public.idempotency_keys VALUES ('user:1', 'refund of a checkout, restocked', 'WmQncD2aZIxMRUUgPeaYYaSQ8CBkTQKk7fnApa_ylGw', '"19"', '2026-12-21 10:24:43.265+00');
INSERT INTO public.idempotency_keys VALUES ('user:1', 'offline 1', 'VwZ_3d_U9Ycum9p_fZQN3Kk17AhSptD6U0M37Q0XQvw', '{"saleId": "20", "shortfall": 0}', '2026-12-21 10:24:43.377+00');
INSERT INTO public.idempotency_keys VALUES ('user:1', 'offline 2', 'G_-36PJhXgWME9rLxyIqGStQyKaeCIiyr-b54azfcF4', '{"saleId": "21", "shortfall": 0}', '2026-12-21 10:24:43.377+00');
INSERT INTO public.idempotency_keys VALUES ('user:1', 'offline 3', 'pykaSqp06fxDZg-pKaOXjbm7qSpgULNSrtXlTskwEhM', '{"saleId": "22", "shortfall": 3}', '2026-12-21 10:24:43.419+00');
INSERT INTO public.idempotency_keys VALUES ('user:1', 'short checkout:9', '6T0X8va-eFyH6dPOvz1F7H9YoZJhcuRsp2XE4y6qHrU', '{"saleId": "23", "shortfall": 0}', '2026-12-21 10:24:43.541+00');
INSERT INTO public.idempotency_keys VALUES ('user:1', 'unanswered', 'withdrawn', '{"saleIds": []}', '2026-12-21 10:24:43.575+00');
INSERT INTO public.idempotency_keys VALUES ('user:1', 'unanswered:9', 'VwZ_3d_U9Ycum9p_fZQN3Kk17AhSptD6U0M37Q0XQvw', '{"saleId": "24", "shortfall": 0}', '2026-12-21 10:24:43.578+00');
INSERT INTO public.idempotency_keys VALUES ('user:1', 'stock', 'YvLASqNuWX7JynhuZnBBvgnSrEbI3pwphGWrhuUAcZM', '{"itemId": "10", "position": 0, "quantity": 25, "foodTruckId": "4"}', '2026-12-21 10:24:43.616+00');
INSERT INTO public.idempotency_keys VALUES ('user:1', 'countStock', 'WLmM0ByQn8qOXE-ljeO4DfaKMuET2eHzYSYkyCLl_44', '{"itemId": "11", "position": 0, "quantity": 20, "foodTruckId": "5"}', '2026-12-21 10:24:43.663+00');
INSERT INTO public.idempotency_keys VALUES ('user:1', 'recordWaste', '9ArACuSUdwW5soko9qc3cK___3DLoPiuIduEPtcTq3E', '{"itemId": "8", "position": 0, "quantity": 15, "foodTruckId": "5"}', '2026-12-21 10:24:43.691+00');
INSERT INTO public.idempotency_keys VALUES ('user:1', 'transferStock', 'QD25O3jQqSpzOmB1splaAOoE75D0DSv_ciHSRCudX-o', '[{"itemId": "8", "position": 0, "quantity": 12, "foodTruckId": "5"}, {"itemId": "8", "position": 1, "quantity": 3, "foodTruckId": "4"}]', '2026-12-21 10:24:43.743+00');
INSERT INTO public.idempotency_keys VALUES ('user:3', '6168948711681053789-9503342577473253441', 'withdrawn', '{"saleIds": []}', '2026-12-21 10:24:48+00');
INSERT INTO public.idempotency_keys VALUES ('user:3', '503117800570518928-10571764524936299826', 'JGxQZOLRWsHNnBpZsNsdeosoCNyb3uu92BZJ4rw90Nc', '{"saleIds": ["25", "26"], "shortages": []}', '2026-12-21 10:24:50.216+00');


--
-- Data for Name: imported_records; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.imported_records VALUES ('["names","",null]', 'food_trucks', 'name  TACO TIDE', 1, '');
INSERT INTO public.imported_records VALUES ('["names","",null]', 'food_trucks', 'name  CRÊPE ESCAPE', 2, '');
INSERT INTO public.imported_records VALUES ('["names","",null]', 'food_trucks', 'name  ORCHARD CART', 3, '');
INSERT INTO public.imported_records VALUES ('["names","",null]', 'events', 'name 2025-06-14 HARBOR NIGHT MARKET', 1, '');
INSERT INTO public.imported_records VALUES ('["names","",null]', 'items', 'name ["1",null,"FISH TACO",null,null,null,"450"]', 1, '');
INSERT INTO public.imported_records VALUES ('["names","",null]', 'items', 'name ["1",null,"LEMONADE",null,null,null,"300"]', 2, '');
INSERT INTO public.imported_records VALUES ('["names","",null]', 'items', 'name ["1",null,"ELOTE",null,null,null,"525"]', 3, '');
INSERT INTO public.imported_records VALUES ('["names","",null]', 'items', 'name ["2",null,"CRÊPE CITRON",null,null,null,"675"]', 4, '');
INSERT INTO public.imported_records VALUES ('["names","",null]', 'items', 'name ["2",null,"LEMONADE",null,null,null,"300"]', 2, '');
INSERT INTO public.imported_records VALUES ('["names","",null]', 'items', 'name ["2",null,"COLD BREW",null,null,null,"400"]', 5, '');
INSERT INTO public.imported_records VALUES ('["names","",null]', 'items', 'name ["3",null,"APPLE HAND PIE",null,null,null,"375"]', 6, '');
INSERT INTO public.imported_records VALUES ('["names","",null]', 'items', 'name ["3",null,"COLD BREW",null,null,null,"400"]', 5, '');
INSERT INTO public.imported_records VALUES ('["names","",null]', 'markets', 'id  7', 7, '');
INSERT INTO public.imported_records VALUES ('["names","",null]', 'vendors', 'name TACO TIDE', 1, '');
INSERT INTO public.imported_records VALUES ('["names","",null]', 'items', 'name ["1","1","ELOTE",null,null,null,null]', 3, '');


--
-- Data for Name: imported_stock; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.imported_stock VALUES ('', 'UTun4EBmweXDYMl86mcS9HFXngHnDgyhJdRVVZuLuHs', 1, 1, 1, 40);
INSERT INTO public.imported_stock VALUES ('', 'u7yVCXYg9c9mSS310_x_smn0Ia1yK4FfIWwIKo-RCQI', 1, 1, 2, 30);
INSERT INTO public.imported_stock VALUES ('', 'VeVe9vl35hb5SWn5cb9XxZsdHZg3SBH-pArnAbF2_Qw', 1, 1, 3, 24);
INSERT INTO public.imported_stock VALUES ('', 'OlOrbpbxGEtNLIerF9aaUYSaUykFmVnSqcJSCsIXHZI', 1, 2, 4, 35);
INSERT INTO public.imported_stock VALUES ('', 'Rcdqei6qL1KVMvGOar6H9qN1KW9lEkFgUXCiWAfMTGc', 1, 2, 2, 45);
INSERT INTO public.imported_stock VALUES ('', 'YQbaF5tpwDoBb95JnE_-Zav9mpUovOiCFL-h-sV74x4', 1, 2, 5, 20);
INSERT INTO public.imported_stock VALUES ('', 'z3KZIVZIOjxDdhHHiM4GszsFeIhRUFdVVmZ8YBTturo', 1, 3, 6, 18);
INSERT INTO public.imported_stock VALUES ('', 'YT37HH8EOLyvD1-651UMCIst_6vNYA3rwDJML7UaHS8', 1, 3, 5, 12);


--
-- Data for Name: installation; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.installation VALUES (true, 'USD', 'America/Chicago');


--
-- Data for Name: invitations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.invitations VALUES (1, 2, 2, 1, '2026-12-21 03:00:56.264+00', '2026-12-21 03:00:56.264+00');


--
-- Data for Name: invoice_items; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.invoice_items VALUES (1, 1, 1, 2, 450, '2026-12-21 03:00:56.43+00', '2026-12-21 03:00:56.43+00');
INSERT INTO public.invoice_items VALUES (2, 2, 4, 10, 540, '2026-12-21 03:00:56.793+00', '2026-12-21 03:00:56.793+00');
INSERT INTO public.invoice_items VALUES (3, 3, 11, 3, 404, '2026-12-21 10:24:42.653+00', '2026-12-21 10:24:42.653+00');
INSERT INTO public.invoice_items VALUES (4, 4, 9, 3, 150, '2026-12-21 10:24:42.663+00', '2026-12-21 10:24:42.663+00');
INSERT INTO public.invoice_items VALUES (5, 5, 9, 3, 150, '2026-12-21 10:24:42.906+00', '2026-12-21 10:24:42.906+00');
INSERT INTO public.invoice_items VALUES (6, 5, 10, 1, 600, '2026-12-21 10:24:42.908+00', '2026-12-21 10:24:42.908+00');
INSERT INTO public.invoice_items VALUES (7, 3, 11, -1, 404, '2026-12-21 10:24:43.254+00', '2026-12-21 10:24:43.254+00');
INSERT INTO public.invoice_items VALUES (8, 6, 10, 1, 600, '2026-12-21 10:24:50.197+00', '2026-12-21 10:24:50.197+00');
INSERT INTO public.invoice_items VALUES (9, 6, 9, 1, 175, '2026-12-21 10:24:50.202+00', '2026-12-21 10:24:50.202+00');


--
-- Data for Name: invoices; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.invoices VALUES (1, 1, NULL, 'SHIPPED', '2026-12-20', true, false, '2026-12-21 03:00:56.416+00', '2026-12-21 03:00:56.416+00');
INSERT INTO public.invoices VALUES (2, 2, 1, 'PENDING', '2026-12-20', false, false, '2026-12-21 03:00:56.743+00', '2026-12-21 03:00:56.743+00');
INSERT INTO public.invoices VALUES (4, 4, 2, 'SHIPPED', '2026-12-21', true, false, '2026-12-21 10:24:42.655+00', '2026-12-21 10:24:42.655+00');
INSERT INTO public.invoices VALUES (5, 4, NULL, 'SHIPPED', '2026-12-21', true, false, '2026-12-21 10:24:42.884+00', '2026-12-21 10:24:42.884+00');
INSERT INTO public.invoices VALUES (3, 5, 2, 'SHIPPED', '2026-12-21', true, false, '2026-12-21 10:24:42.639+00', '2026-12-21 10:24:43.261+00');
INSERT INTO public.invoices VALUES (6, 4, NULL, 'SHIPPED', '2026-12-21', true, false, '2026-12-21 10:24:50.173+00', '2026-12-21 10:24:50.173+00');


--
-- Data for Name: item_days; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.item_days VALUES (3, 1, '2025-06-01', 0, 0, 1050, 2, 1);
INSERT INTO public.item_days VALUES (2, 2, '2026-12-20', 7, 1, 1500, 5, 1);
INSERT INTO public.item_days VALUES (1, 1, '2026-12-20', 7, 1, 900, 2, 1);
INSERT INTO public.item_days VALUES (6, 3, '2025-06-14', 7, 1, 7000, 20, 1);
INSERT INTO public.item_days VALUES (2, 1, '2026-12-20', 7, 1, 8700, 29, 1);
INSERT INTO public.item_days VALUES (4, 2, '2026-12-20', 0, 0, 5400, 10, 1);
INSERT INTO public.item_days VALUES (8, 4, '2026-12-21', 0, 2, 1175, 5, 1);
INSERT INTO public.item_days VALUES (8, 5, '2026-12-21', 0, 2, 705, 3, 1);
INSERT INTO public.item_days VALUES (11, 5, '2026-12-21', 0, 2, 2020, 5, 2);
INSERT INTO public.item_days VALUES (9, 4, '2026-12-21', 0, 2, 2575, 18, 9);
INSERT INTO public.item_days VALUES (10, 4, '2026-12-21', 0, 2, 1700, 6, 3);


--
-- Data for Name: items; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.items VALUES (1, 'Fish Taco', NULL, NULL, NULL, NULL, 450, 1, 1, 450, NULL, NULL, NULL, NULL, NULL, false, '2026-12-21 03:00:43.995+00', '2026-12-21 03:00:43.995+00');
INSERT INTO public.items VALUES (2, 'Lemonade', NULL, NULL, NULL, NULL, 300, 1, 1, 300, NULL, NULL, NULL, NULL, NULL, false, '2026-12-21 03:00:44.003+00', '2026-12-21 03:00:44.003+00');
INSERT INTO public.items VALUES (3, 'Elote', NULL, NULL, NULL, NULL, 525, 1, 1, 525, NULL, NULL, NULL, NULL, NULL, false, '2026-12-21 03:00:44.006+00', '2026-12-21 03:00:44.006+00');
INSERT INTO public.items VALUES (5, 'Cold Brew', NULL, NULL, NULL, NULL, 400, 1, 1, 400, NULL, NULL, NULL, NULL, NULL, false, '2026-12-21 03:00:44.019+00', '2026-12-21 03:00:44.019+00');
INSERT INTO public.items VALUES (6, 'Apple Hand Pie', NULL, NULL, NULL, NULL, 375, 1, 1, 375, NULL, NULL, NULL, NULL, NULL, false, '2026-12-21 03:00:44.029+00', '2026-12-21 03:00:44.029+00');
INSERT INTO public.items VALUES (4, 'Crêpe Citron', NULL, NULL, NULL, NULL, 675, 8, 10, 540, 210, NULL, NULL, NULL, NULL, false, '2026-12-21 03:00:44.016+00', '2026-12-21 03:00:56.607+00');
INSERT INTO public.items VALUES (8, 'Bun', NULL, NULL, NULL, NULL, 235, 1, 1, 235, NULL, NULL, NULL, NULL, NULL, false, '2026-12-21 10:24:40.628+00', '2026-12-21 10:24:40.628+00');
INSERT INTO public.items VALUES (10, 'Jam', NULL, NULL, NULL, NULL, 600, 1, 1, 600, NULL, NULL, NULL, NULL, NULL, false, '2026-12-21 10:24:41.42+00', '2026-12-21 10:24:41.42+00');
INSERT INTO public.items VALUES (11, 'Soup', NULL, NULL, NULL, NULL, 475, 85, 100, 404, NULL, NULL, NULL, NULL, NULL, false, '2026-12-21 10:24:41.78+00', '2026-12-21 10:24:42.241+00');
INSERT INTO public.items VALUES (9, 'Tea', NULL, NULL, NULL, NULL, 175, 1, 1, 175, NULL, NULL, NULL, NULL, NULL, false, '2026-12-21 10:24:40.867+00', '2026-12-21 10:24:43.758+00');


--
-- Data for Name: markets; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.markets VALUES (7, 'Harbor Square', NULL, 'Port Sample', NULL, NULL, NULL, 'America/Chicago', false, '2026-12-21 03:00:47.667+00', '2026-12-21 03:00:47.667+00');


--
-- Data for Name: migrations; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.migrations VALUES (1, 1797724800000, 'Platform1797724800000');
INSERT INTO public.migrations VALUES (2, 1797724801000, 'Markets1797724801000');
INSERT INTO public.migrations VALUES (3, 1797724801500, 'Accounts1797724801500');
INSERT INTO public.migrations VALUES (4, 1797724802000, 'Catalog1797724802000');
INSERT INTO public.migrations VALUES (5, 1797724803000, 'Inventory1797724803000');
INSERT INTO public.migrations VALUES (6, 1797724804000, 'Events1797724804000');
INSERT INTO public.migrations VALUES (7, 1797724805000, 'Sales1797724805000');
INSERT INTO public.migrations VALUES (8, 1797724805500, 'Reports1797724805500');
INSERT INTO public.migrations VALUES (9, 1797724805700, 'Invoicing1797724805700');
INSERT INTO public.migrations VALUES (10, 1797724805800, 'Settlement1797724805800');
INSERT INTO public.migrations VALUES (11, 1797724805900, 'Community1797724805900');
INSERT INTO public.migrations VALUES (12, 1797724806000, 'Imports1797724806000');


--
-- Data for Name: posts; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.posts VALUES (1, 'Gates', 'Open at five.
Bring a bag.', 1, NULL, '2026-12-21 03:00:56.864+00', '2026-12-21 03:00:56.864+00');


--
-- Data for Name: retired_ids; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.retired_ids VALUES ('items', 7);


--
-- Data for Name: reviews; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.reviews VALUES (1, 1, 2, 'Très bon 🌮', 5, '2026-12-21 03:00:57.025+00', '2026-12-21 03:00:57.025+00');


--
-- Data for Name: roles; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.roles VALUES (1, 'Cook', NULL, '2026-12-21 03:00:56.043+00', '2026-12-21 03:00:56.043+00');


--
-- Data for Name: sales; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.sales VALUES (1, 'SALE', 1050, 2, '2025-06-01 05:00:00+00', '2025-06-01', 'OTHER', 1, 3, NULL, NULL, NULL, NULL, NULL, 'command-line', NULL, NULL, '6c506ec6-b56a-86ba-216a-129e26fbad53');
INSERT INTO public.sales VALUES (2, 'SALE', 9000, 30, '2026-12-21 03:00:56.321+00', '2026-12-20', 'CASH', 1, 2, 1, 1, 7, 9, NULL, 'user:1', NULL, NULL, NULL);
INSERT INTO public.sales VALUES (3, 'SALE', 1500, 5, '2026-12-21 03:00:56.321+00', '2026-12-20', 'CASH', 2, 2, 2, 1, 7, 10, NULL, 'user:1', NULL, NULL, NULL);
INSERT INTO public.sales VALUES (4, 'SALE', 900, 2, '2026-12-21 03:00:56.412+00', '2026-12-20', 'TOKEN', 1, 1, 1, 1, 7, 11, NULL, 'user:1', 1, 1, NULL);
INSERT INTO public.sales VALUES (5, 'SALE', 7000, 20, '2025-06-14 23:00:00+00', '2025-06-14', 'CASH', 3, 6, 3, 1, 7, 13, NULL, 'user:1', NULL, NULL, NULL);
INSERT INTO public.sales VALUES (6, 'REFUND', -300, -1, '2026-12-21 03:00:56.546+00', '2026-12-20', 'CASH', 1, 2, 1, 1, 7, 14, 2, 'user:1', NULL, NULL, NULL);
INSERT INTO public.sales VALUES (7, 'SALE', 5400, 10, '2026-12-21 03:00:56.743+00', '2026-12-20', 'CARD', 2, 4, NULL, NULL, NULL, NULL, NULL, 'user:1', 2, 2, NULL);
INSERT INTO public.sales VALUES (8, 'SALE', 600, 4, '2026-12-21 10:24:42.263+00', '2026-12-21', 'CARD', 4, 9, 4, 2, NULL, 21, NULL, 'user:1', NULL, NULL, NULL);
INSERT INTO public.sales VALUES (9, 'SALE', 300, 2, '2026-12-21 10:24:42.371+00', '2026-12-21', 'CASH', 4, 9, 4, 2, NULL, 22, NULL, 'user:3', NULL, NULL, NULL);
INSERT INTO public.sales VALUES (10, 'SALE', 1175, 5, '2026-12-21 10:24:42.435+00', '2026-12-21', 'CASH', 4, 8, 4, 2, NULL, 23, NULL, 'user:1', NULL, NULL, NULL);
INSERT INTO public.sales VALUES (11, 'SALE', 705, 3, '2026-12-21 10:24:42.435+00', '2026-12-21', 'CASH', 5, 8, 5, 2, NULL, 24, NULL, 'user:1', NULL, NULL, NULL);
INSERT INTO public.sales VALUES (12, 'SALE', 1212, 3, '2026-12-21 10:24:42.519+00', '2026-12-21', 'CASH', 5, 11, 5, 2, NULL, 25, NULL, 'user:1', NULL, NULL, NULL);
INSERT INTO public.sales VALUES (13, 'SALE', 1212, 3, '2026-12-21 10:24:42.631+00', '2026-12-21', 'CARD', 5, 11, 5, 2, NULL, 26, NULL, 'user:1', 3, 3, NULL);
INSERT INTO public.sales VALUES (14, 'SALE', 450, 3, '2026-12-21 10:24:42.631+00', '2026-12-21', 'CARD', 4, 9, 4, 2, NULL, 27, NULL, 'user:1', 4, 4, NULL);
INSERT INTO public.sales VALUES (15, 'SALE', 450, 3, '2026-12-21 10:24:42.826+00', '2026-12-21', 'CASH', 4, 9, 4, 2, NULL, 28, NULL, 'user:3', 5, 5, NULL);
INSERT INTO public.sales VALUES (16, 'SALE', 600, 1, '2026-12-21 10:24:42.826+00', '2026-12-21', 'CASH', 4, 10, 4, 2, NULL, 29, NULL, 'user:3', 5, 6, NULL);
INSERT INTO public.sales VALUES (18, 'REFUND', -150, -1, '2026-12-21 10:24:43.217+00', '2026-12-21', 'CARD', 4, 9, 4, 2, NULL, NULL, 8, 'user:1', NULL, NULL, NULL);
INSERT INTO public.sales VALUES (19, 'REFUND', -404, -1, '2026-12-21 10:24:43.248+00', '2026-12-21', 'CARD', 5, 11, 5, 2, NULL, 31, 13, 'user:1', 3, 7, NULL);
INSERT INTO public.sales VALUES (20, 'SALE', 250, 2, '2026-12-21 10:24:43.297+00', '2026-12-21', 'CASH', 4, 9, 4, 2, NULL, 32, NULL, 'user:1', NULL, NULL, NULL);
INSERT INTO public.sales VALUES (21, 'SALE', 125, 1, '2026-12-21 10:24:43.297+00', '2026-12-21', 'TOKEN', 4, 9, 4, 2, NULL, 33, NULL, 'user:1', NULL, NULL, NULL);
INSERT INTO public.sales VALUES (22, 'SALE', 500, 4, '2026-12-21 10:24:43.297+00', '2026-12-21', 'CASH', 4, 10, 4, 2, NULL, 35, NULL, 'user:1', NULL, NULL, NULL);
INSERT INTO public.sales VALUES (23, 'SALE', 125, 1, '2026-12-21 10:24:43.297+00', '2026-12-21', 'CASH', 4, 9, 4, 2, NULL, 36, NULL, 'user:1', NULL, NULL, NULL);
INSERT INTO public.sales VALUES (24, 'SALE', 250, 2, '2026-12-21 10:24:43.297+00', '2026-12-21', 'CASH', 4, 9, 4, 2, NULL, 37, NULL, 'user:1', NULL, NULL, NULL);
INSERT INTO public.sales VALUES (25, 'SALE', 600, 1, '2026-12-21 10:24:50.166+00', '2026-12-21', 'CASH', 4, 10, 4, 2, NULL, 43, NULL, 'user:3', 6, 8, NULL);
INSERT INTO public.sales VALUES (26, 'SALE', 175, 1, '2026-12-21 10:24:50.166+00', '2026-12-21', 'CASH', 4, 9, 4, 2, NULL, 44, NULL, 'user:3', 6, 9, NULL);


--
-- Data for Name: stock_levels; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.stock_levels VALUES (2, 5, 20, 6);
INSERT INTO public.stock_levels VALUES (3, 5, 12, 8);
INSERT INTO public.stock_levels VALUES (2, 4, 35, 4);
INSERT INTO public.stock_levels VALUES (2, 2, 40, 5);
INSERT INTO public.stock_levels VALUES (1, 1, 38, 1);
INSERT INTO public.stock_levels VALUES (3, 6, 0, 7);
INSERT INTO public.stock_levels VALUES (1, 2, 1, 2);
INSERT INTO public.stock_levels VALUES (1, 3, 23, 3);
INSERT INTO public.stock_levels VALUES (5, 11, 20, 20);
INSERT INTO public.stock_levels VALUES (4, 8, 3, 16);
INSERT INTO public.stock_levels VALUES (5, 8, 12, 19);
INSERT INTO public.stock_levels VALUES (4, 9, 41, 17);
INSERT INTO public.stock_levels VALUES (4, 10, 24, 18);


--
-- Data for Name: stock_movements; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.stock_movements VALUES (1, 'STOCKED', 1, 1, 1, 40, NULL, 'command-line', '2026-12-21 03:00:44.043+00');
INSERT INTO public.stock_movements VALUES (2, 'STOCKED', 1, 1, 2, 30, NULL, 'command-line', '2026-12-21 03:00:44.043+00');
INSERT INTO public.stock_movements VALUES (3, 'STOCKED', 1, 1, 3, 24, NULL, 'command-line', '2026-12-21 03:00:44.043+00');
INSERT INTO public.stock_movements VALUES (4, 'STOCKED', 2, 2, 4, 35, NULL, 'command-line', '2026-12-21 03:00:44.043+00');
INSERT INTO public.stock_movements VALUES (5, 'STOCKED', 2, 2, 2, 45, NULL, 'command-line', '2026-12-21 03:00:44.043+00');
INSERT INTO public.stock_movements VALUES (6, 'STOCKED', 2, 2, 5, 20, NULL, 'command-line', '2026-12-21 03:00:44.043+00');
INSERT INTO public.stock_movements VALUES (7, 'STOCKED', 3, 3, 6, 18, NULL, 'command-line', '2026-12-21 03:00:44.043+00');
INSERT INTO public.stock_movements VALUES (8, 'STOCKED', 3, 3, 5, 12, NULL, 'command-line', '2026-12-21 03:00:44.043+00');
INSERT INTO public.stock_movements VALUES (9, 'SOLD', 1, 1, 2, -30, NULL, 'user:1', '2026-12-21 03:00:56.321+00');
INSERT INTO public.stock_movements VALUES (10, 'SOLD', 2, 2, 2, -5, NULL, 'user:1', '2026-12-21 03:00:56.321+00');
INSERT INTO public.stock_movements VALUES (11, 'SOLD', 1, 1, 1, -2, NULL, 'user:1', '2026-12-21 03:00:56.412+00');
INSERT INTO public.stock_movements VALUES (12, 'SHORTFALL', 3, 3, 6, 2, NULL, 'user:1', '2025-06-14 23:00:00+00');
INSERT INTO public.stock_movements VALUES (13, 'SOLD', 3, 3, 6, -20, NULL, 'user:1', '2025-06-14 23:00:00+00');
INSERT INTO public.stock_movements VALUES (14, 'RETURNED', 1, 1, 2, 1, NULL, 'user:1', '2026-12-21 03:00:56.549+00');
INSERT INTO public.stock_movements VALUES (15, 'WASTED', 1, 1, 3, -1, 'Dropped', 'user:1', '2026-12-21 03:00:56.582+00');
INSERT INTO public.stock_movements VALUES (16, 'STOCKED', 4, 4, 8, 5, NULL, 'user:1', '2026-12-21 10:24:40.74+00');
INSERT INTO public.stock_movements VALUES (17, 'STOCKED', 4, 4, 9, 60, NULL, 'user:1', '2026-12-21 10:24:41.296+00');
INSERT INTO public.stock_movements VALUES (18, 'STOCKED', 4, 4, 10, 2, NULL, 'user:1', '2026-12-21 10:24:41.46+00');
INSERT INTO public.stock_movements VALUES (19, 'STOCKED', 5, 5, 8, 20, NULL, 'user:1', '2026-12-21 10:24:41.753+00');
INSERT INTO public.stock_movements VALUES (20, 'STOCKED', 5, 5, 11, 30, NULL, 'user:1', '2026-12-21 10:24:41.807+00');
INSERT INTO public.stock_movements VALUES (21, 'SOLD', 4, 4, 9, -4, NULL, 'user:1', '2026-12-21 10:24:42.263+00');
INSERT INTO public.stock_movements VALUES (22, 'SOLD', 4, 4, 9, -2, NULL, 'user:3', '2026-12-21 10:24:42.371+00');
INSERT INTO public.stock_movements VALUES (23, 'SOLD', 4, 4, 8, -5, NULL, 'user:1', '2026-12-21 10:24:42.435+00');
INSERT INTO public.stock_movements VALUES (24, 'SOLD', 5, 5, 8, -3, NULL, 'user:1', '2026-12-21 10:24:42.435+00');
INSERT INTO public.stock_movements VALUES (25, 'SOLD', 5, 5, 11, -3, NULL, 'user:1', '2026-12-21 10:24:42.519+00');
INSERT INTO public.stock_movements VALUES (26, 'SOLD', 5, 5, 11, -3, NULL, 'user:1', '2026-12-21 10:24:42.631+00');
INSERT INTO public.stock_movements VALUES (27, 'SOLD', 4, 4, 9, -3, NULL, 'user:1', '2026-12-21 10:24:42.631+00');
INSERT INTO public.stock_movements VALUES (28, 'SOLD', 4, 4, 9, -3, NULL, 'user:3', '2026-12-21 10:24:42.826+00');
INSERT INTO public.stock_movements VALUES (29, 'SOLD', 4, 4, 10, -1, NULL, 'user:3', '2026-12-21 10:24:42.826+00');
INSERT INTO public.stock_movements VALUES (31, 'RETURNED', 5, 5, 11, 1, NULL, 'user:1', '2026-12-21 10:24:43.251+00');
INSERT INTO public.stock_movements VALUES (32, 'SOLD', 4, 4, 9, -2, NULL, 'user:1', '2026-12-21 10:24:43.297+00');
INSERT INTO public.stock_movements VALUES (33, 'SOLD', 4, 4, 9, -1, NULL, 'user:1', '2026-12-21 10:24:43.297+00');
INSERT INTO public.stock_movements VALUES (34, 'SHORTFALL', 4, 4, 10, 3, NULL, 'user:1', '2026-12-21 10:24:43.297+00');
INSERT INTO public.stock_movements VALUES (35, 'SOLD', 4, 4, 10, -4, NULL, 'user:1', '2026-12-21 10:24:43.297+00');
INSERT INTO public.stock_movements VALUES (36, 'SOLD', 4, 4, 9, -1, NULL, 'user:1', '2026-12-21 10:24:43.297+00');
INSERT INTO public.stock_movements VALUES (37, 'SOLD', 4, 4, 9, -2, NULL, 'user:1', '2026-12-21 10:24:43.297+00');
INSERT INTO public.stock_movements VALUES (38, 'STOCKED', 4, 4, 10, 25, 'Second delivery', 'user:1', '2026-12-21 10:24:43.615+00');
INSERT INTO public.stock_movements VALUES (39, 'COUNTED', 5, 5, 11, -5, NULL, 'user:1', '2026-12-21 10:24:43.662+00');
INSERT INTO public.stock_movements VALUES (40, 'WASTED', 5, 5, 8, -2, 'Dropped', 'user:1', '2026-12-21 10:24:43.689+00');
INSERT INTO public.stock_movements VALUES (41, 'TRANSFERRED', 5, 5, 8, -3, NULL, 'user:1', '2026-12-21 10:24:43.742+00');
INSERT INTO public.stock_movements VALUES (42, 'TRANSFERRED', 4, 4, 8, 3, NULL, 'user:1', '2026-12-21 10:24:43.742+00');
INSERT INTO public.stock_movements VALUES (43, 'SOLD', 4, 4, 10, -1, NULL, 'user:3', '2026-12-21 10:24:50.166+00');
INSERT INTO public.stock_movements VALUES (44, 'SOLD', 4, 4, 9, -1, NULL, 'user:3', '2026-12-21 10:24:50.166+00');


--
-- Data for Name: todo_items; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.todo_items VALUES (1, 1, 'Light the grill', false, '2026-12-21 03:00:56.999+00', '2026-12-21 03:00:56.999+00');


--
-- Data for Name: todo_lists; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.todo_lists VALUES (1, 'Opening', 1, 1, 1, '2026-12-21 03:00:56.906+00', '2026-12-21 03:00:56.906+00');


--
-- Data for Name: tokens; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.tokens VALUES ('twcPP6nTshavgOoGmIVzdM0QciYwH4r253eoYf7jFn8', 'SESSION', 2, '2027-01-20 03:00:55.626+00');
INSERT INTO public.tokens VALUES ('-dF4cGiaAoAL3g4ubTygxGW6aWoscDvj8jNgzeUxNN8', 'LINK', 1, '2026-12-21 11:24:40.031+00');
INSERT INTO public.tokens VALUES ('ql1BCqVBJYIsxgwH1Un8mZ8brJRJpr11qyUNrXQQZMs', 'LINK', 1, '2026-12-21 11:24:40.037+00');
INSERT INTO public.tokens VALUES ('rxuDj-6-SSgUCQhKqXCZcXFmeKdfCsq7X5w6X03NMe8', 'SESSION', 3, '2027-01-20 10:24:42.139+00');


--
-- Data for Name: transactions; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.transactions VALUES (1, 1, 'SUCCESS', NULL, NULL, NULL, '2026-12-21 03:00:56.422+00', '2026-12-21 03:00:56.422+00');
INSERT INTO public.transactions VALUES (2, 2, 'SUCCESS', '1111', '-h8XWL5oWEY9bIYi_WUku_dvx4ZU7ZQb49c74zBYwlg', NULL, '2026-12-21 03:00:56.832+00', '2026-12-21 03:00:56.832+00');
INSERT INTO public.transactions VALUES (3, 3, 'SUCCESS', NULL, NULL, NULL, '2026-12-21 10:24:42.647+00', '2026-12-21 10:24:42.647+00');
INSERT INTO public.transactions VALUES (4, 4, 'SUCCESS', NULL, NULL, NULL, '2026-12-21 10:24:42.658+00', '2026-12-21 10:24:42.658+00');
INSERT INTO public.transactions VALUES (5, 5, 'SUCCESS', NULL, NULL, NULL, '2026-12-21 10:24:42.893+00', '2026-12-21 10:24:42.893+00');
INSERT INTO public.transactions VALUES (6, 6, 'SUCCESS', NULL, NULL, NULL, '2026-12-21 10:24:50.192+00', '2026-12-21 10:24:50.192+00');


--
-- Data for Name: users; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.users VALUES (2, 'member', 'Demo', 'Member', 'member@example.com', '$argon2id$v=19$m=19456,t=2,p=1$jofZBDI/T9GQ17lQY3ZWbg$acv5/0N5VFe6eTWS9jypuVkuAVYJeSFVY/8cqiueRmU', NULL, NULL, 'MEMBER', NULL, NULL, NULL, '2026-12-21 03:00:55.614+00', '2026-12-21 03:00:55.614+00');
INSERT INTO public.users VALUES (1, 'admin', 'Admin', NULL, NULL, NULL, NULL, NULL, 'ADMIN', NULL, 1, 1, '2026-12-21 03:00:43.304971+00', '2026-12-21 03:00:56.106+00');
INSERT INTO public.users VALUES (3, 'north', 'north', 'Tester', 'north@example.com', '$argon2id$v=19$m=19456,t=2,p=1$e1MXAXXBpwEFdnPXNDFWIA$jw0CxbV29+wjnwnLM3Ch8z0zPRVB25+8d9tSTSat1xw', NULL, NULL, 'CASHIER', 4, NULL, NULL, '2026-12-21 10:24:41.877+00', '2026-12-21 10:24:41.912+00');


--
-- Data for Name: vendor_days; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.vendor_days VALUES (1, '2025-06-01', 0, 0, 1050, 2, 1);
INSERT INTO public.vendor_days VALUES (2, '2026-12-20', 7, 1, 1500, 5, 1);
INSERT INTO public.vendor_days VALUES (3, '2025-06-14', 7, 1, 7000, 20, 1);
INSERT INTO public.vendor_days VALUES (1, '2026-12-20', 7, 1, 9600, 31, 2);
INSERT INTO public.vendor_days VALUES (2, '2026-12-20', 0, 0, 5400, 10, 1);
INSERT INTO public.vendor_days VALUES (5, '2026-12-21', 0, 2, 2725, 8, 3);
INSERT INTO public.vendor_days VALUES (4, '2026-12-21', 0, 2, 5450, 29, 13);


--
-- Data for Name: vendors; Type: TABLE DATA; Schema: public; Owner: -
--

INSERT INTO public.vendors VALUES (1, 'Taco Tide', NULL, NULL, NULL, false, '2026-12-21 03:00:43.977+00', '2026-12-21 03:00:43.977+00');
INSERT INTO public.vendors VALUES (2, 'Crêpe Escape', NULL, NULL, NULL, false, '2026-12-21 03:00:44.009+00', '2026-12-21 03:00:44.009+00');
INSERT INTO public.vendors VALUES (3, 'Orchard Cart', NULL, NULL, NULL, false, '2026-12-21 03:00:44.021+00', '2026-12-21 03:00:44.021+00');
INSERT INTO public.vendors VALUES (4, 'North', NULL, NULL, NULL, false, '2026-12-21 10:24:40.494+00', '2026-12-21 10:24:40.494+00');
INSERT INTO public.vendors VALUES (5, 'South', NULL, NULL, NULL, false, '2026-12-21 10:24:41.666+00', '2026-12-21 10:24:41.666+00');


--
-- Name: api_keys_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.api_keys_id_seq', 1, true);


--
-- Name: attendances_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.attendances_id_seq', 5, true);


--
-- Name: customers_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.customers_id_seq', 2, true);


--
-- Name: departments_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.departments_id_seq', 1, true);


--
-- Name: events_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.events_id_seq', 2, true);


--
-- Name: fee_terms_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.fee_terms_id_seq', 1, true);


--
-- Name: food_trucks_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.food_trucks_id_seq', 5, true);


--
-- Name: invitations_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.invitations_id_seq', 1, true);


--
-- Name: invoice_items_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.invoice_items_id_seq', 9, true);


--
-- Name: invoices_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.invoices_id_seq', 6, true);


--
-- Name: items_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.items_id_seq', 11, true);


--
-- Name: markets_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.markets_id_seq', 1, false);


--
-- Name: migrations_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.migrations_id_seq', 12, true);


--
-- Name: posts_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.posts_id_seq', 1, true);


--
-- Name: reviews_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.reviews_id_seq', 1, true);


--
-- Name: roles_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.roles_id_seq', 1, true);


--
-- Name: sales_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.sales_id_seq', 26, true);


--
-- Name: stock_movements_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.stock_movements_id_seq', 44, true);


--
-- Name: todo_items_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.todo_items_id_seq', 1, true);


--
-- Name: todo_lists_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.todo_lists_id_seq', 1, true);


--
-- Name: transactions_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.transactions_id_seq', 6, true);


--
-- Name: users_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.users_id_seq', 3, true);


--
-- Name: vendors_id_seq; Type: SEQUENCE SET; Schema: public; Owner: -
--

SELECT pg_catalog.setval('public.vendors_id_seq', 5, true);


--
-- Name: api_keys api_keys_hash_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_hash_key UNIQUE (hash);


--
-- Name: api_keys api_keys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_pkey PRIMARY KEY (id);


--
-- Name: attendances attendances_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.attendances
    ADD CONSTRAINT attendances_pkey PRIMARY KEY (id);


--
-- Name: card_key card_key_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.card_key
    ADD CONSTRAINT card_key_pkey PRIMARY KEY (is_single);


--
-- Name: customers customers_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.customers
    ADD CONSTRAINT customers_pkey PRIMARY KEY (id);


--
-- Name: departments departments_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.departments
    ADD CONSTRAINT departments_pkey PRIMARY KEY (id);


--
-- Name: events events_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_pkey PRIMARY KEY (id);


--
-- Name: failed_sign_ins failed_sign_ins_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.failed_sign_ins
    ADD CONSTRAINT failed_sign_ins_pkey PRIMARY KEY (subject);


--
-- Name: fee_terms fee_terms_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.fee_terms
    ADD CONSTRAINT fee_terms_pkey PRIMARY KEY (id);


--
-- Name: food_trucks food_trucks_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.food_trucks
    ADD CONSTRAINT food_trucks_pkey PRIMARY KEY (id);


--
-- Name: idempotency_keys idempotency_keys_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.idempotency_keys
    ADD CONSTRAINT idempotency_keys_pkey PRIMARY KEY (actor, key);


--
-- Name: imported_records imported_records_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.imported_records
    ADD CONSTRAINT imported_records_pkey PRIMARY KEY (source, table_name, row_key);


--
-- Name: imported_stock imported_stock_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.imported_stock
    ADD CONSTRAINT imported_stock_pkey PRIMARY KEY (source, row_key);


--
-- Name: installation installation_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.installation
    ADD CONSTRAINT installation_pkey PRIMARY KEY (is_single);


--
-- Name: invitations invitations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_pkey PRIMARY KEY (id);


--
-- Name: invitations invitations_user_id_vendor_id_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_user_id_vendor_id_key UNIQUE (user_id, vendor_id);


--
-- Name: invoice_items invoice_items_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invoice_items
    ADD CONSTRAINT invoice_items_pkey PRIMARY KEY (id);


--
-- Name: invoices invoices_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invoices
    ADD CONSTRAINT invoices_pkey PRIMARY KEY (id);


--
-- Name: item_days item_days_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.item_days
    ADD CONSTRAINT item_days_pkey PRIMARY KEY (item_id, vendor_id, business_date, market_id, event_id);


--
-- Name: items items_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.items
    ADD CONSTRAINT items_pkey PRIMARY KEY (id);


--
-- Name: markets markets_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.markets
    ADD CONSTRAINT markets_pkey PRIMARY KEY (id);


--
-- Name: migrations migrations_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.migrations
    ADD CONSTRAINT migrations_pkey PRIMARY KEY (id);


--
-- Name: posts posts_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.posts
    ADD CONSTRAINT posts_pkey PRIMARY KEY (id);


--
-- Name: retired_ids retired_ids_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.retired_ids
    ADD CONSTRAINT retired_ids_pkey PRIMARY KEY (table_name, id);


--
-- Name: reviews reviews_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.reviews
    ADD CONSTRAINT reviews_pkey PRIMARY KEY (id);


--
-- Name: roles roles_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.roles
    ADD CONSTRAINT roles_pkey PRIMARY KEY (id);


--
-- Name: sales sales_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sales
    ADD CONSTRAINT sales_pkey PRIMARY KEY (id);


--
-- Name: stock_levels stock_levels_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stock_levels
    ADD CONSTRAINT stock_levels_pkey PRIMARY KEY (food_truck_id, item_id);


--
-- Name: stock_movements stock_movements_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stock_movements
    ADD CONSTRAINT stock_movements_pkey PRIMARY KEY (id);


--
-- Name: todo_items todo_items_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.todo_items
    ADD CONSTRAINT todo_items_pkey PRIMARY KEY (id);


--
-- Name: todo_lists todo_lists_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.todo_lists
    ADD CONSTRAINT todo_lists_pkey PRIMARY KEY (id);


--
-- Name: tokens tokens_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_pkey PRIMARY KEY (hash);


--
-- Name: transactions transactions_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.transactions
    ADD CONSTRAINT transactions_pkey PRIMARY KEY (id);


--
-- Name: users users_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_pkey PRIMARY KEY (id);


--
-- Name: users users_provider_uid_key; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_provider_uid_key UNIQUE (provider, uid);


--
-- Name: vendor_days vendor_days_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.vendor_days
    ADD CONSTRAINT vendor_days_pkey PRIMARY KEY (vendor_id, business_date, market_id, event_id);


--
-- Name: vendors vendors_pkey; Type: CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.vendors
    ADD CONSTRAINT vendors_pkey PRIMARY KEY (id);


--
-- Name: attendances_event_id_food_truck_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX attendances_event_id_food_truck_id_idx ON public.attendances USING btree (event_id, food_truck_id) WHERE (left_at IS NULL);


--
-- Name: attendances_event_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX attendances_event_id_idx ON public.attendances USING btree (event_id);


--
-- Name: attendances_food_truck_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX attendances_food_truck_id_idx ON public.attendances USING btree (food_truck_id);


--
-- Name: departments_name_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX departments_name_key ON public.departments USING btree (public.fold(name));


--
-- Name: events_market_id_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX events_market_id_id_idx ON public.events USING btree (market_id, id);


--
-- Name: failed_sign_ins_expires_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX failed_sign_ins_expires_at_idx ON public.failed_sign_ins USING btree (expires_at);


--
-- Name: fee_terms_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX fee_terms_key ON public.fee_terms USING btree (event_id, vendor_id) NULLS NOT DISTINCT;


--
-- Name: food_trucks_vendor_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX food_trucks_vendor_id_idx ON public.food_trucks USING btree (vendor_id);


--
-- Name: invoice_items_invoice_id_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX invoice_items_invoice_id_id_idx ON public.invoice_items USING btree (invoice_id, id);


--
-- Name: invoice_items_item_id_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX invoice_items_item_id_id_idx ON public.invoice_items USING btree (item_id, id);


--
-- Name: invoices_customer_id_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX invoices_customer_id_id_idx ON public.invoices USING btree (customer_id, id) WHERE (customer_id IS NOT NULL);


--
-- Name: invoices_vendor_id_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX invoices_vendor_id_id_idx ON public.invoices USING btree (vendor_id, id);


--
-- Name: item_days_business_date_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX item_days_business_date_idx ON public.item_days USING btree (business_date);


--
-- Name: items_parent_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX items_parent_id_idx ON public.items USING btree (parent_id) WHERE (parent_id IS NOT NULL);


--
-- Name: items_vendor_id_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX items_vendor_id_id_idx ON public.items USING btree (vendor_id, id);


--
-- Name: posts_author_id_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX posts_author_id_id_idx ON public.posts USING btree (author_id, id);


--
-- Name: posts_vendor_id_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX posts_vendor_id_id_idx ON public.posts USING btree (vendor_id, id);


--
-- Name: reviews_vendor_id_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX reviews_vendor_id_id_idx ON public.reviews USING btree (vendor_id, id);


--
-- Name: reviews_vendor_id_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX reviews_vendor_id_key ON public.reviews USING btree (author_id, vendor_id);


--
-- Name: roles_name_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX roles_name_key ON public.roles USING btree (public.fold(name));


--
-- Name: sales_business_date_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sales_business_date_id_idx ON public.sales USING btree (business_date, id);


--
-- Name: sales_event_id_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sales_event_id_id_idx ON public.sales USING btree (event_id, id) WHERE (event_id IS NOT NULL);


--
-- Name: sales_import_key_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sales_import_key_idx ON public.sales USING btree (import_key) WHERE (import_key IS NOT NULL);


--
-- Name: sales_invoice_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sales_invoice_id_idx ON public.sales USING btree (invoice_id) WHERE (invoice_id IS NOT NULL);


--
-- Name: sales_item_id_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sales_item_id_id_idx ON public.sales USING btree (item_id, id);


--
-- Name: sales_market_id_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sales_market_id_id_idx ON public.sales USING btree (market_id, id) WHERE (market_id IS NOT NULL);


--
-- Name: sales_original_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sales_original_id_idx ON public.sales USING btree (original_id) WHERE (original_id IS NOT NULL);


--
-- Name: sales_vendor_id_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX sales_vendor_id_id_idx ON public.sales USING btree (vendor_id, id);


--
-- Name: stock_levels_item_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX stock_levels_item_id_idx ON public.stock_levels USING btree (item_id);


--
-- Name: stock_movements_food_truck_id_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX stock_movements_food_truck_id_id_idx ON public.stock_movements USING btree (food_truck_id, id);


--
-- Name: stock_movements_item_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX stock_movements_item_id_idx ON public.stock_movements USING btree (item_id);


--
-- Name: todo_items_name_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX todo_items_name_key ON public.todo_items USING btree (todo_list_id, public.fold(name));


--
-- Name: todo_lists_title_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX todo_lists_title_key ON public.todo_lists USING btree (COALESCE(food_truck_id, (- created_by_id)), public.fold(title));


--
-- Name: tokens_expires_at_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tokens_expires_at_idx ON public.tokens USING btree (expires_at);


--
-- Name: tokens_user_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX tokens_user_id_idx ON public.tokens USING btree (user_id);


--
-- Name: transactions_credit_card_fingerprint_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX transactions_credit_card_fingerprint_idx ON public.transactions USING btree (credit_card_fingerprint) WHERE (credit_card_fingerprint IS NOT NULL);


--
-- Name: transactions_invoice_id_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX transactions_invoice_id_id_idx ON public.transactions USING btree (invoice_id, id);


--
-- Name: users_access_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX users_access_id_idx ON public.users USING btree (access, id);


--
-- Name: users_email_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX users_email_key ON public.users USING btree (public.fold(email));


--
-- Name: users_username_key; Type: INDEX; Schema: public; Owner: -
--

CREATE UNIQUE INDEX users_username_key ON public.users USING btree (public.fold(username));


--
-- Name: users_vendor_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX users_vendor_id_idx ON public.users USING btree (vendor_id);


--
-- Name: vendor_days_business_date_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX vendor_days_business_date_idx ON public.vendor_days USING btree (business_date);


--
-- Name: vendor_days_event_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX vendor_days_event_id_idx ON public.vendor_days USING btree (event_id);


--
-- Name: vendor_days_market_id_business_date_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX vendor_days_market_id_business_date_idx ON public.vendor_days USING btree (market_id, business_date);


--
-- Name: vendors_market_id_id_idx; Type: INDEX; Schema: public; Owner: -
--

CREATE INDEX vendors_market_id_id_idx ON public.vendors USING btree (market_id, id);


--
-- Name: attendances announce; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER announce AFTER INSERT OR DELETE OR UPDATE ON public.attendances FOR EACH STATEMENT EXECUTE FUNCTION public.announce_stock();


--
-- Name: food_trucks announce; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER announce AFTER UPDATE ON public.food_trucks FOR EACH STATEMENT EXECUTE FUNCTION public.announce_stock();


--
-- Name: items announce; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER announce AFTER UPDATE ON public.items FOR EACH STATEMENT EXECUTE FUNCTION public.announce_stock();


--
-- Name: stock_movements announce; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER announce AFTER INSERT ON public.stock_movements FOR EACH STATEMENT EXECUTE FUNCTION public.announce_stock();


--
-- Name: vendors archive_items; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER archive_items AFTER UPDATE OF archived ON public.vendors FOR EACH ROW WHEN (new.archived) EXECUTE FUNCTION public.archive_dependents('items', 'vendor_id');


--
-- Name: vendors archive_trucks; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER archive_trucks AFTER UPDATE OF archived ON public.vendors FOR EACH ROW WHEN (new.archived) EXECUTE FUNCTION public.archive_dependents('food_trucks', 'vendor_id');


--
-- Name: items archive_variants; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER archive_variants AFTER UPDATE OF archived ON public.items FOR EACH ROW WHEN (new.archived) EXECUTE FUNCTION public.archive_dependents('items', 'parent_id');


--
-- Name: food_trucks follow_truck; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER follow_truck AFTER UPDATE OF vendor_id, archived ON public.food_trucks FOR EACH ROW EXECUTE FUNCTION public.follow_truck();


--
-- Name: stock_movements keep_levels; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_levels AFTER INSERT ON public.stock_movements REFERENCING NEW TABLE AS moved FOR EACH STATEMENT EXECUTE FUNCTION public.apply_stock_movements();


--
-- Name: sales keep_totals; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER keep_totals AFTER INSERT ON public.sales REFERENCING NEW TABLE AS posted FOR EACH STATEMENT EXECUTE FUNCTION public.add_to_totals();


--
-- Name: sales only_grows; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER only_grows BEFORE DELETE OR UPDATE OR TRUNCATE ON public.sales FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_ledger_change();


--
-- Name: stock_movements only_grows; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER only_grows BEFORE DELETE OR UPDATE OR TRUNCATE ON public.stock_movements FOR EACH STATEMENT EXECUTE FUNCTION public.refuse_ledger_change();


--
-- Name: vendors release_staff_on_archive; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER release_staff_on_archive AFTER UPDATE OF archived ON public.vendors FOR EACH ROW WHEN (new.archived) EXECUTE FUNCTION public.release_staff();


--
-- Name: vendors release_staff_on_delete; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER release_staff_on_delete BEFORE DELETE ON public.vendors FOR EACH ROW EXECUTE FUNCTION public.release_staff();


--
-- Name: markets release_vendors; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER release_vendors AFTER UPDATE OF archived ON public.markets FOR EACH ROW WHEN (new.archived) EXECUTE FUNCTION public.release_vendors();


--
-- Name: customers retire_id; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER retire_id AFTER DELETE ON public.customers FOR EACH ROW EXECUTE FUNCTION public.retire_id();


--
-- Name: invoice_items retire_id; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER retire_id AFTER DELETE ON public.invoice_items FOR EACH ROW EXECUTE FUNCTION public.retire_id();


--
-- Name: invoices retire_id; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER retire_id AFTER DELETE ON public.invoices FOR EACH ROW EXECUTE FUNCTION public.retire_id();


--
-- Name: items retire_id; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER retire_id AFTER DELETE ON public.items FOR EACH ROW EXECUTE FUNCTION public.retire_id();


--
-- Name: markets retire_id; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER retire_id AFTER DELETE ON public.markets FOR EACH ROW EXECUTE FUNCTION public.retire_id();


--
-- Name: reviews retire_id; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER retire_id AFTER DELETE ON public.reviews FOR EACH ROW EXECUTE FUNCTION public.retire_id();


--
-- Name: transactions retire_id; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER retire_id AFTER DELETE ON public.transactions FOR EACH ROW EXECUTE FUNCTION public.retire_id();


--
-- Name: vendors retire_id; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER retire_id AFTER DELETE ON public.vendors FOR EACH ROW EXECUTE FUNCTION public.retire_id();


--
-- Name: items set_shelf_price; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER set_shelf_price BEFORE INSERT OR UPDATE ON public.items FOR EACH ROW EXECUTE FUNCTION public.set_shelf_price();


--
-- Name: users withdraw_credentials; Type: TRIGGER; Schema: public; Owner: -
--

CREATE TRIGGER withdraw_credentials AFTER UPDATE ON public.users FOR EACH ROW WHEN ((((old.password_hash IS DISTINCT FROM new.password_hash) OR (old.access IS DISTINCT FROM new.access)) OR (old.vendor_id IS DISTINCT FROM new.vendor_id))) EXECUTE FUNCTION public.withdraw_credentials();


--
-- Name: api_keys api_keys_created_by_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_created_by_id_fkey FOREIGN KEY (created_by_id) REFERENCES public.users(id);


--
-- Name: api_keys api_keys_vendor_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.api_keys
    ADD CONSTRAINT api_keys_vendor_id_fkey FOREIGN KEY (vendor_id) REFERENCES public.vendors(id) ON DELETE CASCADE;


--
-- Name: attendances attendances_event_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.attendances
    ADD CONSTRAINT attendances_event_id_fkey FOREIGN KEY (event_id) REFERENCES public.events(id) ON DELETE CASCADE;


--
-- Name: attendances attendances_food_truck_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.attendances
    ADD CONSTRAINT attendances_food_truck_id_fkey FOREIGN KEY (food_truck_id) REFERENCES public.food_trucks(id) ON DELETE SET NULL;


--
-- Name: attendances attendances_vendor_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.attendances
    ADD CONSTRAINT attendances_vendor_id_fkey FOREIGN KEY (vendor_id) REFERENCES public.vendors(id) ON DELETE CASCADE;


--
-- Name: customers customers_vendor_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.customers
    ADD CONSTRAINT customers_vendor_id_fkey FOREIGN KEY (vendor_id) REFERENCES public.vendors(id) ON DELETE SET NULL;


--
-- Name: events events_market_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.events
    ADD CONSTRAINT events_market_id_fkey FOREIGN KEY (market_id) REFERENCES public.markets(id) ON DELETE SET NULL;


--
-- Name: fee_terms fee_terms_event_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.fee_terms
    ADD CONSTRAINT fee_terms_event_id_fkey FOREIGN KEY (event_id) REFERENCES public.events(id) ON DELETE CASCADE;


--
-- Name: fee_terms fee_terms_vendor_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.fee_terms
    ADD CONSTRAINT fee_terms_vendor_id_fkey FOREIGN KEY (vendor_id) REFERENCES public.vendors(id) ON DELETE CASCADE;


--
-- Name: food_trucks food_trucks_vendor_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.food_trucks
    ADD CONSTRAINT food_trucks_vendor_id_fkey FOREIGN KEY (vendor_id) REFERENCES public.vendors(id) ON DELETE CASCADE;


--
-- Name: imported_stock imported_stock_event_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.imported_stock
    ADD CONSTRAINT imported_stock_event_id_fkey FOREIGN KEY (event_id) REFERENCES public.events(id) ON DELETE SET NULL;


--
-- Name: imported_stock imported_stock_food_truck_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.imported_stock
    ADD CONSTRAINT imported_stock_food_truck_id_fkey FOREIGN KEY (food_truck_id) REFERENCES public.food_trucks(id);


--
-- Name: imported_stock imported_stock_item_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.imported_stock
    ADD CONSTRAINT imported_stock_item_id_fkey FOREIGN KEY (item_id) REFERENCES public.items(id);


--
-- Name: invitations invitations_created_by_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_created_by_id_fkey FOREIGN KEY (created_by_id) REFERENCES public.users(id);


--
-- Name: invitations invitations_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);


--
-- Name: invitations invitations_vendor_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invitations
    ADD CONSTRAINT invitations_vendor_id_fkey FOREIGN KEY (vendor_id) REFERENCES public.vendors(id) ON DELETE CASCADE;


--
-- Name: invoice_items invoice_items_invoice_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invoice_items
    ADD CONSTRAINT invoice_items_invoice_id_fkey FOREIGN KEY (invoice_id) REFERENCES public.invoices(id) ON DELETE CASCADE;


--
-- Name: invoice_items invoice_items_item_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invoice_items
    ADD CONSTRAINT invoice_items_item_id_fkey FOREIGN KEY (item_id) REFERENCES public.items(id);


--
-- Name: invoices invoices_customer_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invoices
    ADD CONSTRAINT invoices_customer_id_fkey FOREIGN KEY (customer_id) REFERENCES public.customers(id);


--
-- Name: invoices invoices_vendor_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.invoices
    ADD CONSTRAINT invoices_vendor_id_fkey FOREIGN KEY (vendor_id) REFERENCES public.vendors(id);


--
-- Name: items items_parent_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.items
    ADD CONSTRAINT items_parent_id_fkey FOREIGN KEY (parent_id) REFERENCES public.items(id) ON DELETE CASCADE;


--
-- Name: items items_vendor_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.items
    ADD CONSTRAINT items_vendor_id_fkey FOREIGN KEY (vendor_id) REFERENCES public.vendors(id) ON DELETE CASCADE;


--
-- Name: posts posts_author_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.posts
    ADD CONSTRAINT posts_author_id_fkey FOREIGN KEY (author_id) REFERENCES public.users(id);


--
-- Name: posts posts_vendor_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.posts
    ADD CONSTRAINT posts_vendor_id_fkey FOREIGN KEY (vendor_id) REFERENCES public.vendors(id) ON DELETE CASCADE;


--
-- Name: reviews reviews_author_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.reviews
    ADD CONSTRAINT reviews_author_id_fkey FOREIGN KEY (author_id) REFERENCES public.users(id);


--
-- Name: reviews reviews_vendor_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.reviews
    ADD CONSTRAINT reviews_vendor_id_fkey FOREIGN KEY (vendor_id) REFERENCES public.vendors(id) ON DELETE CASCADE;


--
-- Name: sales sales_event_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sales
    ADD CONSTRAINT sales_event_id_fkey FOREIGN KEY (event_id) REFERENCES public.events(id);


--
-- Name: sales sales_food_truck_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sales
    ADD CONSTRAINT sales_food_truck_id_fkey FOREIGN KEY (food_truck_id) REFERENCES public.food_trucks(id);


--
-- Name: sales sales_invoice_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sales
    ADD CONSTRAINT sales_invoice_id_fkey FOREIGN KEY (invoice_id) REFERENCES public.invoices(id);


--
-- Name: sales sales_item_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sales
    ADD CONSTRAINT sales_item_id_fkey FOREIGN KEY (item_id) REFERENCES public.items(id);


--
-- Name: sales sales_market_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sales
    ADD CONSTRAINT sales_market_id_fkey FOREIGN KEY (market_id) REFERENCES public.markets(id);


--
-- Name: sales sales_movement_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sales
    ADD CONSTRAINT sales_movement_id_fkey FOREIGN KEY (movement_id) REFERENCES public.stock_movements(id);


--
-- Name: sales sales_original_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sales
    ADD CONSTRAINT sales_original_id_fkey FOREIGN KEY (original_id) REFERENCES public.sales(id);


--
-- Name: sales sales_vendor_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.sales
    ADD CONSTRAINT sales_vendor_id_fkey FOREIGN KEY (vendor_id) REFERENCES public.vendors(id);


--
-- Name: stock_levels stock_levels_food_truck_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stock_levels
    ADD CONSTRAINT stock_levels_food_truck_id_fkey FOREIGN KEY (food_truck_id) REFERENCES public.food_trucks(id);


--
-- Name: stock_levels stock_levels_item_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stock_levels
    ADD CONSTRAINT stock_levels_item_id_fkey FOREIGN KEY (item_id) REFERENCES public.items(id);


--
-- Name: stock_movements stock_movements_food_truck_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stock_movements
    ADD CONSTRAINT stock_movements_food_truck_id_fkey FOREIGN KEY (food_truck_id) REFERENCES public.food_trucks(id);


--
-- Name: stock_movements stock_movements_item_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stock_movements
    ADD CONSTRAINT stock_movements_item_id_fkey FOREIGN KEY (item_id) REFERENCES public.items(id);


--
-- Name: stock_movements stock_movements_vendor_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.stock_movements
    ADD CONSTRAINT stock_movements_vendor_id_fkey FOREIGN KEY (vendor_id) REFERENCES public.vendors(id);


--
-- Name: todo_items todo_items_todo_list_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.todo_items
    ADD CONSTRAINT todo_items_todo_list_id_fkey FOREIGN KEY (todo_list_id) REFERENCES public.todo_lists(id) ON DELETE CASCADE;


--
-- Name: todo_lists todo_lists_created_by_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.todo_lists
    ADD CONSTRAINT todo_lists_created_by_id_fkey FOREIGN KEY (created_by_id) REFERENCES public.users(id);


--
-- Name: todo_lists todo_lists_event_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.todo_lists
    ADD CONSTRAINT todo_lists_event_id_fkey FOREIGN KEY (event_id) REFERENCES public.events(id) ON DELETE SET NULL;


--
-- Name: todo_lists todo_lists_food_truck_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.todo_lists
    ADD CONSTRAINT todo_lists_food_truck_id_fkey FOREIGN KEY (food_truck_id) REFERENCES public.food_trucks(id) ON DELETE CASCADE;


--
-- Name: tokens tokens_user_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.tokens
    ADD CONSTRAINT tokens_user_id_fkey FOREIGN KEY (user_id) REFERENCES public.users(id);


--
-- Name: transactions transactions_invoice_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.transactions
    ADD CONSTRAINT transactions_invoice_id_fkey FOREIGN KEY (invoice_id) REFERENCES public.invoices(id) ON DELETE CASCADE;


--
-- Name: users users_department_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_department_id_fkey FOREIGN KEY (department_id) REFERENCES public.departments(id) ON DELETE SET NULL;


--
-- Name: users users_role_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_role_id_fkey FOREIGN KEY (role_id) REFERENCES public.roles(id) ON DELETE SET NULL;


--
-- Name: users users_vendor_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.users
    ADD CONSTRAINT users_vendor_id_fkey FOREIGN KEY (vendor_id) REFERENCES public.vendors(id);


--
-- Name: vendors vendors_market_id_fkey; Type: FK CONSTRAINT; Schema: public; Owner: -
--

ALTER TABLE ONLY public.vendors
    ADD CONSTRAINT vendors_market_id_fkey FOREIGN KEY (market_id) REFERENCES public.markets(id) ON DELETE SET NULL;


--
-- PostgreSQL database dump complete
--


