import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { NewPasswordField } from '../account/account-fields.js';
import { useViewer } from '../account/viewer.js';
import { mutate } from '../api/client.js';
import { AddItemForm } from '../catalog/add-item.js';
import {
  CreateMarket,
  FirstRun,
  UpdateProfile,
  UpdateSettings,
  type FirstRunQuery,
  type TruckWord,
} from '../generated/operations.js';
import { common } from '../messages.js';
import { changeOwnPassword } from '../staff/account-forms.js';
import { Field } from '../ui/fields.js';
import { Form, type FormValues } from '../ui/forms.js';
import { Page } from '../ui/page.js';
import { Loaded } from '../ui/states.js';
import { createEvent, EventFields } from './event-editor.js';
import { t } from './messages.js';
import { StockPrivacySelect, TruckWordSelect } from './settings.js';
import { TimeZonePicker } from './time-zone-picker.js';
import { addNewTruck } from './trucks.js';

interface Step {
  readonly title: string;
  /** What came of it. Nothing, while it is still to do. */
  readonly result?: string | null;
  readonly content: ReactNode;
}

async function createMarket({ text }: FormValues): Promise<void> {
  const name = text('name');
  const truckWord = text('truckWord') as TruckWord;
  const stockLevelsPublic = text('stockLevelsPublic') === 'true';
  await mutate(UpdateSettings, { input: { name, truckWord, stockLevelsPublic } });
  await mutate(CreateMarket, { input: { name, timeZone: text('timeZone') } });
}

/** The email comes first, since it can be sent again if the password is refused. */
async function setSignIn(id: string, values: FormValues): Promise<void> {
  await mutate(UpdateProfile, { id, input: { email: values.text('email') } });
  await changeOwnPassword(values);
}

/** Each step is done if its record exists, so the guide can be left and taken up again. */
function stepsOf(myId: string, { user, markets, events, sales }: FirstRunQuery): Step[] {
  const [event] = events.nodes;
  const [truck] = event?.foodTrucks ?? [];
  const form = (
    onSubmit: (values: FormValues) => Promise<unknown>,
    fields: ReactNode,
  ): ReactNode => (
    <Form button={t('continue')} onSubmit={onSubmit}>
      {fields}
    </Form>
  );
  const nameField = <Field label={common('name')} name="name" required autoFocus />;
  return [
    {
      title: t('accountStep'),
      result: user?.email,
      content: form(
        (values) => setSignIn(myId, values),
        <>
          <p className="muted">{t('accountHint')}</p>
          <Field
            label={common('email')}
            name="email"
            type="email"
            autoComplete="email"
            required
            autoFocus
          />
          <NewPasswordField label={common('password')} name="newPassword" />
        </>,
      ),
    },
    {
      title: t('marketStep'),
      result: markets.nodes[0]?.name,
      content: form(
        createMarket,
        <>
          {nameField}
          <TruckWordSelect />
          <TimeZonePicker />
          <StockPrivacySelect />
        </>,
      ),
    },
    { title: t('eventStep'), result: event?.name, content: form(createEvent, <EventFields />) },
    {
      title: t('truckStep'),
      result: truck?.name,
      content: event && form((values) => addNewTruck(event.id, values), nameField),
    },
    {
      title: t('itemStep'),
      result: truck?.menu[0]?.item.name,
      content: truck && <AddItemForm truck={truck} />,
    },
    {
      title: t('saleStep'),
      result: sales.nodes.length > 0 ? t('stepDone') : null,
      content: (
        <>
          <p>{t('saleHint')}</p>
          <Link className="button primary" href="/till">
            {t('openTill')}
          </Link>
        </>
      ),
    },
  ];
}

export function FirstRunGuide(): ReactNode {
  const myId = useViewer().me?.id ?? '';
  return (
    <Page title={t('guide')} subtitle={t('guideIntro')} className="narrow">
      <Loaded query={useQuery(FirstRun, { variables: { me: myId } })}>
        {(data) => {
          const steps = stepsOf(myId, data);
          const current = steps.find(({ result }) => !result);
          return (
            <ol className="steps">
              {steps.map((step, index) => (
                <li
                  key={index}
                  className={step.result ? 'done' : undefined}
                  aria-current={step === current ? 'step' : undefined}
                >
                  <h2>{step.title}</h2>
                  {step.result && <p className="muted">{step.result}</p>}
                  {step === current && <div className="card">{step.content}</div>}
                </li>
              ))}
            </ol>
          );
        }}
      </Loaded>
      <p className="muted">{t('afterGuide')}</p>
    </Page>
  );
}
