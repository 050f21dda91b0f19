// The market's booth: tokens go out to buyers, and come back from vendors.
import { useQuery } from '@apollo/client/react';
import { useReducer, useState, type ReactNode } from 'react';
import { Link } from 'wouter';
import { useViewer } from '../account/viewer.js';
import { mutate } from '../api/client.js';
import { isZero } from '../decimals.js';
import { byName } from '../format.js';
import {
  HandInTokens,
  IssueTokens,
  TokenCounts,
  TokenPrograms,
  type EventHeadingFragment,
  type TokenCountsQuery,
  type TokenProgramRowFragment as Program,
} from '../generated/operations.js';
import { common } from '../messages.js';
import { AmountField, Select } from '../ui/fields.js';
import { Form, type FormValues } from '../ui/forms.js';
import { Section } from '../ui/page.js';
import { Empty, Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { TokenEntries } from './entries.js';
import { t } from './messages.js';

type Counts = NonNullable<NonNullable<TokenCountsQuery['event']>['counts']>;

export function EventTokens({ event }: { event: EventHeadingFragment }): ReactNode {
  const counts = useQuery(TokenCounts, { variables: { id: event.id } });
  // What the form said to give no longer holds after a void.
  const [voids, countVoid] = useReducer((count: number) => count + 1, 0);
  return (
    <Loaded query={useQuery(TokenPrograms)}>
      {({ tokenPrograms: programs }) => (
        <>
          <div className="columns">
            <Section title={t('issueTokens')}>
              {programs.length > 0 ? (
                <IssueForm key={voids} eventId={event.id} programs={programs} />
              ) : (
                <Empty>
                  {t('noPrograms')} <Link href="/organize/tokens">{t('setUpPrograms')}</Link>
                </Empty>
              )}
            </Section>
            <Loaded query={counts}>
              {({ event: found }) => (
                <CountIn eventId={event.id} programs={programs} counts={found?.counts ?? []} />
              )}
            </Loaded>
          </div>
          <TokenEntries event={event} onVoid={countVoid} />
        </>
      )}
    </Loaded>
  );
}

function IssueForm({
  eventId,
  programs,
}: {
  eventId: string;
  programs: readonly Program[];
}): ReactNode {
  const { money } = useViewer();
  // A program that is another's match is seldom issued by itself.
  const isMatch = ({ id }: Program) =>
    Number(programs.some(({ match }) => match?.program.id === id));
  const offered = programs.toSorted((a, b) => isMatch(a) - isMatch(b));
  const [chosenId, setChosenId] = useState<string>();
  const program = offered.find(({ id }) => id === chosenId) ?? offered[0];
  if (!program) return null;

  const issue = async ({ decimal, idempotencyKey }: FormValues): Promise<string> => {
    const input = {
      eventId,
      programId: program.id,
      amount: decimal('amount') ?? '',
      idempotencyKey,
    };
    const { amount, match } = (await mutate(IssueTokens, { input })).issueTokens;
    return t(isZero(match) ? 'give' : 'giveWithMatch', {
      amount: money(amount),
      name: program.name,
      match: money(match),
      matchName: program.match?.program.name ?? '',
    });
  };
  // Outside the form, so that the choice stays from one buyer to the next.
  return (
    <>
      <Select
        label={t('program')}
        options={offered}
        value={program.id}
        onChange={({ target }) => {
          setChosenId(target.value);
        }}
      />
      <Form key={program.id} button={t('issue')} onSubmit={issue}>
        <AmountField label={t('amount')} name="amount" required />
      </Form>
    </>
  );
}

function CountIn(props: {
  eventId: string;
  programs: readonly Program[];
  counts: Counts;
}): ReactNode {
  const { eventId, programs, counts } = props;
  const { money } = useViewer();
  const vendors = counts.map(({ vendor }) => vendor).sort(byName);
  const rows = counts.flatMap(({ vendor, tokenCounts }) =>
    tokenCounts.map((count) => ({ ...count, vendor })),
  );
  // A deleted program's tokens that a till took are still owed.
  const choices = new Map(
    [...programs, ...rows.map(({ program }) => program)].map((each) => [each.id, each]),
  );
  if (choices.size === 0) return null;

  const withPlainTokens = counts
    .filter(({ plainTokens }) => !isZero(plainTokens))
    .map(({ vendor, plainTokens }) => `${vendor.name} ${money(plainTokens)}`);
  const add = async ({ text, decimal, idempotencyKey }: FormValues): Promise<string> => {
    const vendorId = text('vendorId');
    const amount = decimal('amount') ?? '';
    await mutate(HandInTokens, {
      input: { eventId, vendorId, programId: text('programId'), amount, idempotencyKey },
    });
    return t('counted', { name: vendors.find(({ id }) => id === vendorId)?.name ?? '' });
  };
  const nameOf = ({ vendor, program }: (typeof rows)[number]): ReactNode => (
    <>
      {vendor.name} <p className="muted">{program.name}</p>
    </>
  );
  return (
    <Section title={t('countIn')}>
      <Form button={t('add')} onSubmit={add}>
        <Select
          label={common('vendor')}
          name="vendorId"
          none={t('chooseVendor')}
          options={vendors}
          required
        />
        <div className="pair">
          <Select
            label={t('program')}
            name="programId"
            none={t('chooseProgram')}
            options={[...choices.values()]}
            required
          />
          <AmountField label={t('amount')} name="amount" required />
        </div>
      </Form>
      {withPlainTokens.length > 0 && (
        <p className="warning">{t('plainTokens', { vendors: withPlainTokens.join(', ') })}</p>
      )}
      {rows.length > 0 && (
        <Table
          label={t('countIn')}
          rows={rows}
          columns={[
            { title: common('vendor'), cell: nameOf },
            { title: t('taken'), isNumber: true, cell: ({ taken }) => money(taken) },
            { title: t('handedIn'), isNumber: true, cell: ({ handedIn }) => money(handedIn) },
          ]}
        />
      )}
    </Section>
  );
}
