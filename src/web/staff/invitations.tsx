import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { VendorPicker } from '../account/vendor-picker.js';
import { changeViewer, useViewer } from '../account/viewer.js';
import { mutate } from '../api/client.js';
import { formatDateTime } from '../format.js';
import {
  AcceptInvitation,
  DeleteInvitation,
  Invitations,
  InviteCashier,
} from '../generated/operations.js';
import { common } from '../messages.js';
import { Field } from '../ui/fields.js';
import { FormButton } from '../ui/form-button.js';
import { ActionButton, type FormValues } from '../ui/forms.js';
import { Section } from '../ui/page.js';
import { Empty, Loaded } from '../ui/states.js';
import { Table } from '../ui/table.js';
import { t } from './messages.js';

function invite({ text, optional }: FormValues): Promise<unknown> {
  return mutate(InviteCashier, { login: text('login'), vendorId: optional('vendorId') });
}

async function accept(id: string): Promise<void> {
  changeViewer((await mutate(AcceptInvitation, { id })).acceptInvitation.token, '/till');
}

export function SentInvitations(): ReactNode {
  const { me } = useViewer();
  const inviteButton = (
    <FormButton label={t('invite')} button={t('send')} onSubmit={invite}>
      <Field
        label={t('login')}
        hint={t('loginHint')}
        name="login"
        autoCapitalize="none"
        required
        autoFocus
      />
      <VendorPicker required />
    </FormButton>
  );
  return (
    <Section title={t('invitations')} actions={inviteButton}>
      <Loaded query={useQuery(Invitations)}>
        {({ invitations }) => {
          const sent = invitations.filter(({ user }) => user.id !== me?.id);
          if (sent.length === 0) return <Empty>{t('noInvitations')}</Empty>;
          return (
            <Table
              label={t('invitations')}
              rows={sent}
              columns={[
                { title: common('name'), cell: ({ user }) => user.name },
                { title: common('vendor'), cell: ({ vendor }) => vendor?.name },
                { title: common('date'), cell: ({ createdAt }) => formatDateTime(createdAt) },
                {
                  title: common('actions'),
                  isActions: true,
                  cell: ({ id }) => (
                    <ActionButton className="quiet" action={() => mutate(DeleteInvitation, { id })}>
                      {t('withdraw')}
                    </ActionButton>
                  ),
                },
              ]}
            />
          );
        }}
      </Loaded>
    </Section>
  );
}

export function ReceivedInvitations(): ReactNode {
  const { me, hasAccess } = useViewer();
  const invitations = useQuery(Invitations).data?.invitations ?? [];
  return invitations
    .filter(({ user }) => user.id === me?.id)
    .map(({ id, vendor }) => (
      <div key={id} className="card heading">
        <b>{t('invitedBy', { vendor: vendor?.name ?? t('aVendor') })}</b>
        <div className="actions">
          <ActionButton
            className="primary"
            confirmation={hasAccess('CASHIER') ? t('confirmAccept') : undefined}
            action={() => accept(id)}
          >
            {t('accept')}
          </ActionButton>
          <ActionButton action={() => mutate(DeleteInvitation, { id })}>
            {t('decline')}
          </ActionButton>
        </div>
      </div>
    ));
}
