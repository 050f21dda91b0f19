import { expect } from 'vitest';
import type { CreateEventInput, UpdateEventInput } from '../../generated/operations.js';
import type { Client } from '../../support/client.js';
import { test } from '../../support/fixtures.js';

const HOURS = '{ startDate opensAt closesAt }';
const CREATE = `mutation ($input: CreateEventInput!) { createEvent(input: $input) ${HOURS} }`;
const UPDATE = `mutation ($input: UpdateEventInput!) { updateEvent(id: 1, input: $input) ${HOURS} }`;

const create = (admin: Client, input: Partial<CreateEventInput>) =>
  admin.ask(CREATE, { input: { name: 'Fair', timeZone: 'America/Chicago', ...input } });
const update = (admin: Client, input: UpdateEventInput) => admin.ask(UPDATE, { input });

/** From 20:00 on 7 March to 02:00 in Chicago, where the clocks go forward on 9 March. */
const NIGHT = { opensAt: '2025-03-08T02:00:00.000Z', closesAt: '2025-03-08T08:00:00.000Z' };

test.for([
  { kind: 'over midnight', input: NIGHT, opens: NIGHT.opensAt, closes: NIGHT.closesAt },
  {
    kind: 'of several days',
    input: { startDate: '2025-03-07', closesAt: '2025-03-10T22:00:00Z' },
    opens: '2025-03-07T06:00:00Z',
    closes: '2025-03-10T22:00:00Z',
  },
  {
    kind: 'with no hours, on a day of 23',
    input: { startDate: '2025-03-09' },
    opens: '2025-03-09T06:00:00Z',
    closes: '2025-03-10T05:00:00Z',
  },
])(
  'an event $kind is open from its first instant until it closes',
  async (event, { market, admin }) => {
    await create(admin, event.input);
    const [opens, closes] = [Date.parse(event.opens), Date.parse(event.closes)];
    const statuses = [];
    for (const time of [opens - 1, opens, closes - 1, closes]) {
      market.now = new Date(time);
      statuses.push((await admin.ask('{ event(id: 1) { status } }')).status);
    }
    expect(statuses).toEqual(['UPCOMING', 'OPEN', 'OPEN', 'ENDED']);
  },
);

test('the opening time sets the date, where the event is held', async ({ admin }) => {
  expect(await create(admin, NIGHT)).toEqual({ startDate: '2025-03-07', ...NIGHT });
  expect(await update(admin, { opensAt: '2025-03-06T18:00:00Z' })).toMatchObject({
    startDate: '2025-03-06',
    closesAt: NIGHT.closesAt,
  });
  expect(await update(admin, { opensAt: null, closesAt: null })).toEqual({
    startDate: '2025-03-06',
    opensAt: null,
    closesAt: null,
  });
});

test('a new date or zone keeps the hours on the wall clock, across a clock change', async ({
  admin,
}) => {
  await create(admin, NIGHT);
  expect(await update(admin, { name: 'Night fair' })).toMatchObject(NIGHT);
  expect(await update(admin, { startDate: '2025-03-14' })).toEqual({
    startDate: '2025-03-14',
    opensAt: '2025-03-15T01:00:00.000Z',
    closesAt: '2025-03-15T07:00:00.000Z',
  });
  expect(await update(admin, { timeZone: 'UTC' })).toEqual({
    startDate: '2025-03-14',
    opensAt: '2025-03-14T20:00:00.000Z',
    closesAt: '2025-03-15T02:00:00.000Z',
  });
});

test('hours that cannot be are refused, and change nothing', async ({ admin }) => {
  const before = await create(admin, NIGHT);
  const cases: [UpdateEventInput, string][] = [
    [{ closesAt: NIGHT.opensAt }, 'closesAt'],
    [{ opensAt: '2025-03-09T02:00:00Z' }, 'closesAt'],
    [{ closesAt: '9999-06-01T00:00:00Z' }, 'closesAt'],
    [{ opensAt: '0999-06-01T00:00:00Z' }, 'opensAt'],
    [{ startDate: '2025-03-08', opensAt: NIGHT.opensAt }, 'opensAt'],
  ];
  for (const [input, field] of cases)
    expect(await admin.refusal(UPDATE, { input })).toMatchObject({ code: 'BAD_USER_INPUT', field });
  expect(await admin.ask(`{ event(id: 1) ${HOURS} }`)).toEqual(before);
});
