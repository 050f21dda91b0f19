-- Archiving a vendor archives its items. Archiving an item archives its variants.
CREATE OR REPLACE TRIGGER archive_items AFTER UPDATE OF archived ON vendors
FOR EACH ROW WHEN (NEW.archived) EXECUTE FUNCTION archive_dependents('items', 'vendor_id');
CREATE OR REPLACE TRIGGER archive_variants AFTER UPDATE OF archived ON items
FOR EACH ROW WHEN (NEW.archived) EXECUTE FUNCTION archive_dependents('items', 'parent_id');
