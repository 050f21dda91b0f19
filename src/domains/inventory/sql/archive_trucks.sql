-- Archiving a vendor archives its trucks.
CREATE OR REPLACE TRIGGER archive_trucks AFTER UPDATE OF archived ON vendors
FOR EACH ROW WHEN (NEW.archived) EXECUTE FUNCTION archive_dependents('food_trucks', 'vendor_id');
