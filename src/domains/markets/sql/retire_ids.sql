-- The ids of deleted records are never used again.
CREATE OR REPLACE TRIGGER retire_id AFTER DELETE ON markets FOR EACH ROW EXECUTE FUNCTION retire_id();
CREATE OR REPLACE TRIGGER retire_id AFTER DELETE ON vendors FOR EACH ROW EXECUTE FUNCTION retire_id();
