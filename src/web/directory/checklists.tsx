import { useQuery } from '@apollo/client/react';
import type { ReactNode } from 'react';
import { useViewer } from '../account/viewer.js';
import { mutate } from '../api/client.js';
import {
  Checklists as ChecklistsDocument,
  CopyList,
  CreateList,
  DeleteList,
  TruckTitle,
  UpdateList,
  type ChecklistFragment as List,
} from '../generated/operations.js';
import { common } from '../messages.js';
import { Field } from '../ui/fields.js';
import { FormButton } from '../ui/form-button.js';
import { Page, Section } from '../ui/page.js';
import { EditButton, NewButton, type Editor } from '../ui/records.js';
import { Empty, Loaded, NotFound } from '../ui/states.js';
import { t } from './messages.js';
import { Tasks } from './tasks.js';

export function ChecklistPage({ id }: { id: string }): ReactNode {
  const { hasAccess } = useViewer();
  return (
    <Loaded query={useQuery(TruckTitle, { variables: { id } })}>
      {({ foodTruck }) =>
        foodTruck && hasAccess('CASHIER', foodTruck.vendor) ? (
          <Page title={foodTruck.name}>
            <Checklists truckId={id} />
          </Page>
        ) : (
          <NotFound what="truck" />
        )
      }
    </Loaded>
  );
}

function TitleField({ row }: { row?: List }): ReactNode {
  return <Field label={t('title')} name="title" defaultValue={row?.title} required autoFocus />;
}

function editorOf(foodTruckId: string | null): Editor<List> {
  return {
    Fields: TitleField,
    save({ text }, list) {
      const input = { title: text('title') };
      return list
        ? mutate(UpdateList, { id: list.id, input })
        : mutate(CreateList, { input: { ...input, foodTruckId } });
    },
    remove: ({ id }) => mutate(DeleteList, { id }),
    nameOf: ({ title }) => title,
  };
}

/** A truck's or, with null, the viewer's own. */
export function Checklists({ truckId }: { truckId: string | null }): ReactNode {
  const { me } = useViewer();
  const editor = editorOf(truckId);
  const buttonsOf = (list: List): ReactNode => (
    <>
      <FormButton
        className="quiet"
        label={t('copy')}
        title={t('copyNamed', { name: list.title })}
        button={t('copy')}
        onSubmit={({ text }) => mutate(CopyList, { id: list.id, title: text('title') })}
      >
        <TitleField />
      </FormButton>
      <EditButton row={list} editor={editor} />
    </>
  );
  return (
    <Section
      title={common('checklists')}
      className="stack"
      actions={<NewButton label={t('newChecklist')} editor={editor} />}
    >
      <Loaded query={useQuery(ChecklistsDocument, { variables: { truckId } })}>
        {({ todoLists }) => {
          // An admin can read everyone's.
          const lists = todoLists.nodes.filter(
            ({ createdBy }) => truckId !== null || createdBy.id === me?.id,
          );
          if (lists.length === 0) return <Empty>{t('noChecklists')}</Empty>;
          return (
            <div className="columns">
              {lists.map((list) => (
                <Section key={list.id} title={list.title} actions={buttonsOf(list)}>
                  <Tasks list={list} />
                </Section>
              ))}
            </div>
          );
        }}
      </Loaded>
    </Section>
  );
}
