import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useViewer } from '../account/viewer.js';
import { mutate } from '../api/client.js';
import { formatDateTime, formatTime } from '../format.js';
import {
  CloseDrawer,
  LastDrawer,
  MoveCash,
  OpenDrawer,
  type TillDrawerFragment,
} from '../generated/operations.js';
import { Figures } from '../ui/figures.js';
import { AmountField, Field, Select } from '../ui/fields.js';
import { Form, type FormValues } from '../ui/forms.js';
import { Section } from '../ui/page.js';
import { Loaded } from '../ui/states.js';
import { t } from './messages.js';
import { useOutbox } from './outbox.js';
import type { Station } from './station.js';

export function Drawer({ station }: { station: Station }): ReactNode {
  const { truck } = station;
  const variables = { truckId: truck.id, vendorId: truck.vendor?.id };
  const hasWaitingSales = useOutbox().some(({ foodTruckId }) => foodTruckId === truck.id);
  return (
    <Loaded query={useQuery(LastDrawer, { variables })}>
      {({
        drawers: {
          nodes: [drawer],
        },
      }) => (
        <>
          {hasWaitingSales && <p className="warning">{t('sendFirst')}</p>}
          <div className="columns">
            {drawer && <Balance drawer={drawer} />}
            {drawer?.closedAt === null ? (
              <OpenDrawerForms drawerId={drawer.id} />
            ) : (
              <Opening station={station} />
            )}
          </div>
        </>
      )}
    </Loaded>
  );
}

function Opening({ station: { event, truck } }: { station: Station }): ReactNode {
  const open = ({ decimal, idempotencyKey }: FormValues) => {
    const float = decimal('float') ?? '';
    return mutate(OpenDrawer, {
      input: { eventId: event.id, foodTruckId: truck.id, float, idempotencyKey },
    });
  };
  return (
    <Section title={t('drawerIsClosed')}>
      <Form button={t('openDrawer')} onSubmit={open}>
        <AmountField label={t('float')} name="float" required />
      </Form>
    </Section>
  );
}

function Balance({ drawer }: { drawer: TillDrawerFragment }): ReactNode {
  const { money } = useViewer();
  const { float, expected, counted, difference, openedAt, closedAt, moves } = drawer;
  const count =
    counted && difference
      ? { [t('counted')]: money(counted), [t('difference')]: money(difference) }
      : {};
  const title = t(closedAt ? 'lastCount' : 'openSince', {
    time: formatDateTime(closedAt ?? openedAt),
  });
  return (
    <Section title={title}>
      <Figures
        figures={{ [t('float')]: money(float), [t('expected')]: money(expected), ...count }}
      />
      <ul className="lines">
        {moves.map(({ id, amount, note, movedAt }) => (
          <li key={id}>
            <span>
              {note} <small>{formatTime(movedAt)}</small>
            </span>
            {money(amount)}
          </li>
        ))}
      </ul>
    </Section>
  );
}

function OpenDrawerForms({ drawerId }: { drawerId: string }): ReactNode {
  const move = ({ text, decimal, idempotencyKey }: FormValues) => {
    const amount = text('sign') + (decimal('amount') ?? '').replace(/^-/, '');
    return mutate(MoveCash, { input: { drawerId, amount, note: text('note'), idempotencyKey } });
  };
  const close = ({ decimal }: FormValues) =>
    mutate(CloseDrawer, { id: drawerId, counted: decimal('counted') ?? '' });
  const directions = [
    { id: '-', name: t('takenOut') },
    { id: '', name: t('putIn') },
  ];
  return (
    <div className="stack">
      <Section title={t('cashInOrOut')}>
        <Form button={t('record')} onSubmit={move}>
          <div className="pair">
            <Select label={t('direction')} name="sign" options={directions} />
            <AmountField label={t('amount')} name="amount" required />
          </div>
          <Field label={t('whatFor')} name="note" required />
        </Form>
      </Section>
      <Section title={t('countAndClose')}>
        <Form button={t('closeDrawer')} onSubmit={close}>
          <AmountField label={t('cashInDrawer')} name="counted" required />
        </Form>
      </Section>
    </div>
  );
}
