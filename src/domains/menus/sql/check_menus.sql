-- Locks the items, and checks that the menus and the stock are still as a node remembers them. If so,
-- it returns the version of all menus, and otherwise null. `describeVersions` writes the same texts.
CREATE OR REPLACE FUNCTION check_menus(remembered jsonb) RETURNS text LANGUAGE plpgsql AS $$
DECLARE
  event_ids bigint[] := string_to_array(remembered ->> 'eventIds', ' ');
  item_ids bigint[] := string_to_array(remembered ->> 'itemIds', ' ');
  event_id bigint;
  all_menus text;
BEGIN
  -- It must not wait for books that are being closed, because other events' orders wait behind it.
  FOREACH event_id IN ARRAY event_ids LOOP
    IF NOT pg_try_advisory_xact_lock_shared(-event_id) THEN RETURN NULL; END IF;
  END LOOP;

  -- An item's row is the lock on its stock. Every writer takes these in the order of their ids.
  PERFORM FROM items WHERE id = ANY (item_ids) ORDER BY id FOR NO KEY UPDATE;

  SELECT version INTO all_menus FROM all_menus_version
  WHERE remembered ->> 'levels' = array_to_string(ARRAY(
    SELECT concat(item_id, ':', food_truck_id, ':', quantity) FROM stock_levels
    WHERE item_id = ANY (item_ids) ORDER BY item_id, food_truck_id
  ), ' ');
  IF NOT FOUND OR all_menus = remembered ->> 'allMenus' THEN RETURN all_menus; END IF;

  -- Something has changed, but perhaps not for these orders.
  RETURN version FROM all_menus_version
  WHERE (remembered ->> 'rules', remembered ->> 'events', remembered ->> 'items') = (
    (SELECT version FROM price_rules_version),
    array_to_string(ARRAY(SELECT version FROM event_versions WHERE id = ANY (event_ids) ORDER BY id), ' '),
    array_to_string(ARRAY(SELECT part FROM item_version_parts WHERE item_id = ANY (item_ids) ORDER BY item_id, part), ' ')
  );
END $$;
