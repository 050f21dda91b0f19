-- The only writer of shelf_price: the price times the discount, rounded half up.
CREATE OR REPLACE FUNCTION set_shelf_price() RETURNS trigger LANGUAGE plpgsql AS $$
BEGIN
  NEW.shelf_price := div(
    2.0 * NEW.price * NEW.discount_numerator + NEW.discount_denominator, 2.0 * NEW.discount_denominator);
  RETURN NEW;
END $$;

CREATE OR REPLACE TRIGGER set_shelf_price BEFORE INSERT OR UPDATE ON items
FOR EACH ROW EXECUTE FUNCTION set_shelf_price();
