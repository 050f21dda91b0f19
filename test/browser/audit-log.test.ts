import { expect } from 'vitest';
import * as op from '../generated/operations.js';
import { ADMIN_TOKEN } from '../support/market.js';
import { setUpRivals } from '../support/people.js';
import { test } from './devices.js';

test('an admin finds who changed a price', async ({ market, admin, open }) => {
  const { fair, manager } = await setUpRivals(admin);
  const { id } = await manager.ask(op.CreateItem, { input: { name: 'Tart', price: 4 } });
  await manager.ask(op.UpdateItem, { id, input: { price: '4.50' } });
  await admin.ask(op.ResetPassword, { id: manager.id, newPassword: 'a second password' });
  await admin.ask(op.SetFeeTerms, { eventId: fair.eventId, terms: { percent: 5 } });
  await admin.ask(op.CloseEvent, { id: fair.eventId });

  const office = await open(`${await market.origin()}/organize/audit-log#token=${ADMIN_TOKEN}`);
  await office.sees(/Books closed: none → Jun 14, 2025.*Percent: 5%.*Password: not shown/);
  await office.sees('Access: Member → Manager');
  await admin.ask(op.ReopenEvent, { id: fair.eventId });
  await office.visit();
  await office.sees(/Event Reopened Books closed: Jun 14, 2025.* → none/);
  await office.page.getByLabel('About').selectOption('Prices');
  await office.sees(/When Tart · Ours Item Price: \$4.00 → \$4.50 .* manager Tester \(#4\)/);
  await office.fill('Record or person', 'Scone');
  await expect.poll(() => office.page.getByRole('row').count()).toBe(0);
});
