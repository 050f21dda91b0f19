-- The ids of deleted records are never used again.
CREATE OR REPLACE TRIGGER retire_id AFTER DELETE ON items FOR EACH ROW EXECUTE FUNCTION retire_id();
