import { SqlMigration } from './sql-migration.js';

const DAY = `
  vendor_id bigint NOT NULL,
  business_date date NOT NULL,
  market_id bigint NOT NULL,
  event_id bigint NOT NULL`;

export class Takings1797811206000 extends SqlMigration {
  protected readonly sql = `
    -- In all three tables, the id 0 stands for none.
    CREATE TABLE order_days (
      ${DAY},
      orders bigint NOT NULL,
      discounts numeric NOT NULL,
      tax numeric NOT NULL,
      tips numeric NOT NULL,
      rounding numeric NOT NULL,
      PRIMARY KEY (vendor_id, business_date, market_id, event_id)
    ) WITH (fillfactor = 70);
    CREATE INDEX ON order_days (business_date);

    CREATE TABLE tender_days (
      ${DAY},
      tender text NOT NULL,
      amount numeric NOT NULL,
      PRIMARY KEY (vendor_id, business_date, market_id, event_id, tender)
    ) WITH (fillfactor = 70);
    CREATE INDEX ON tender_days (business_date);
    CREATE INDEX ON tender_days (event_id);

    CREATE TABLE tax_days (
      ${DAY},
      name text NOT NULL,
      percent numeric NOT NULL,
      included boolean NOT NULL,
      taxable numeric NOT NULL,
      tax numeric NOT NULL,
      PRIMARY KEY (vendor_id, business_date, market_id, event_id, name, percent, included)
    ) WITH (fillfactor = 70);
    CREATE INDEX ON tax_days (business_date);

    INSERT INTO tender_days
    SELECT coalesce(vendor_id, 0), business_date, coalesce(market_id, 0), coalesce(event_id, 0), tender, sum(amount)
    FROM sales GROUP BY 1, 2, 3, 4, 5;
  `;
}
