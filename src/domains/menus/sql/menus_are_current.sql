-- Locks the items, and says whether the menus and the stock are still as a node remembers them.
CREATE OR REPLACE FUNCTION menus_are_current(remembered jsonb) RETURNS boolean LANGUAGE plpgsql AS $$
BEGIN
  -- It must not wait for books that are being closed, because other events' orders wait behind it.
  PERFORM FROM jsonb_to_recordset(remembered -> 'events') AS event (id bigint)
  WHERE NOT pg_try_advisory_xact_lock_shared(-id);
  IF FOUND THEN RETURN false; END IF;

  -- An item's row is the lock on its stock. Every writer takes these in the order of their ids.
  PERFORM FROM items
  WHERE id = ANY (ARRAY(SELECT id FROM jsonb_to_recordset(remembered -> 'items') AS item (id bigint)))
  ORDER BY id FOR NO KEY UPDATE;

  RETURN remembered ->> 'rules' = (SELECT version FROM price_rules_version)
    AND NOT EXISTS (
      SELECT FROM jsonb_to_recordset(remembered -> 'events') AS event (id bigint, version text)
      WHERE version IS DISTINCT FROM (SELECT version FROM event_versions WHERE id = event.id))
    AND NOT EXISTS (
      SELECT FROM jsonb_to_recordset(remembered -> 'items') AS item (id bigint, version text, levels jsonb)
      WHERE (SELECT (version, levels) = (item.version, item.levels) FROM item_versions WHERE id = item.id) IS NOT TRUE);
END $$;
