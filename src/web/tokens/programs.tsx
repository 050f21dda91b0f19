import { useQuery } from '@apollo/client/react';
import { useState, type ReactNode } from 'react';
import { useViewer } from '../account/viewer.js';
import { mutate } from '../api/client.js';
import { searchCategories } from '../api/searches.js';
import {
  CreateTokenProgram,
  DeleteTokenProgram,
  TokenPrograms as ProgramsDocument,
  UpdateTokenProgram,
  type TokenProgramRowFragment as Program,
} from '../generated/operations.js';
import { common } from '../messages.js';
import { AmountField, Checkbox, Field, Select } from '../ui/fields.js';
import type { FormValues } from '../ui/forms.js';
import { Section } from '../ui/page.js';
import { ListPicker } from '../ui/picker.js';
import { NewButton, RecordTable, type Editor } from '../ui/records.js';
import { Loaded } from '../ui/states.js';
import { t } from './messages.js';

function ProgramFields({ row }: { row?: Program }): ReactNode {
  const programs = useQuery(ProgramsDocument).data?.tokenPrograms ?? [];
  const [matchId, setMatchId] = useState(row?.match?.program.id ?? '');
  return (
    <>
      <Field label={common('name')} name="name" defaultValue={row?.name} required autoFocus />
      <ListPicker
        label={t('paysFor')}
        name="categories"
        search={searchCategories}
        placeholder={t('everyCategory')}
        defaultValue={row?.categories?.map((name) => ({ id: name, name }))}
      />
      <Checkbox label={t('taxExempt')} name="taxExempt" defaultChecked={row?.taxExempt} />
      <Select
        label={t('matchIn')}
        hint={t('matchHint')}
        name="programId"
        none={t('noMatch')}
        options={programs.filter(({ id }) => id !== row?.id)}
        value={matchId}
        onChange={({ target }) => {
          setMatchId(target.value);
        }}
      />
      {matchId !== '' && (
        <div className="pair">
          <AmountField label={t('cap')} name="cap" defaultValue={row?.match?.cap} required />
          <AmountField label={t('step')} name="step" defaultValue={row?.match?.step} />
        </div>
      )}
    </>
  );
}

function save(values: FormValues, program?: Program): Promise<unknown> {
  const { text, optional, decimal, list, isChecked, changed } = values;
  const programId = optional('programId');
  const rules = {
    name: text('name'),
    categories: list('categories').length > 0 ? list('categories') : null,
    taxExempt: isChecked('taxExempt'),
  };
  const match =
    programId === null ? null : { programId, cap: decimal('cap') ?? '', step: decimal('step') };
  return program
    ? mutate(UpdateTokenProgram, { id: program.id, input: { ...changed(rules), match } })
    : mutate(CreateTokenProgram, { input: { ...rules, match } });
}

const editor: Editor<Program> = {
  Fields: ProgramFields,
  save,
  remove: ({ id }) => mutate(DeleteTokenProgram, { id }),
  nameOf: ({ name }) => name,
  removalWarning: () => t('programWarning'),
};

export function TokenPrograms(): ReactNode {
  const { money } = useViewer();
  const nameOf = ({ name, taxExempt }: Program): ReactNode => (
    <>
      {name} {taxExempt && <span className="tag">{t('exemptTag')}</span>}
    </>
  );
  const matchOf = ({ match }: Program) =>
    match && t('matchUpTo', { name: match.program.name, cap: money(match.cap) });
  return (
    <Section
      title={t('programs')}
      className="card unprinted"
      actions={<NewButton label={t('newProgram')} editor={editor} />}
    >
      <Loaded query={useQuery(ProgramsDocument)}>
        {({ tokenPrograms }) => (
          <RecordTable
            label={t('programs')}
            empty={t('noPrograms')}
            rows={tokenPrograms}
            editor={editor}
            columns={[
              { title: common('name'), cell: nameOf },
              {
                title: t('paysFor'),
                cell: ({ categories }) => categories?.join(', ') ?? t('everyCategory'),
              },
              { title: t('match'), cell: matchOf },
            ]}
          />
        )}
      </Loaded>
    </Section>
  );
}
