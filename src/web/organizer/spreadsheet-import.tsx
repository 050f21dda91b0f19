import { useState, type DragEvent, type ReactNode } from 'react';
import { importFiles, type ImportReport } from '../api/files.js';
import { pluralize, capitalize } from '../format.js';
import type { EventHeadingFragment } from '../generated/operations.js';
import { Checkbox, Field, Select } from '../ui/fields.js';
import { ActionButton, Form, useAction, type FormValues } from '../ui/forms.js';
import { Section } from '../ui/page.js';
import { ErrorMessage, Loading } from '../ui/states.js';
import { Table } from '../ui/table.js';

type Flags = Record<string, string>;

const FLAGS = [
  'as',
  'vendor',
  'truck',
  'source',
  'map',
  'date-order',
  'decimal-mark',
  'update',
  'skip-bad-rows',
];

const choices = (...ids: string[]): { id: string; name: string }[] =>
  ids.map((id) => ({ id, name: id }));

/** Apply sends the very bytes and flags of the dry run that is shown. */
export function SpreadsheetImport({
  event: currentEvent,
}: {
  event?: EventHeadingFragment;
}): ReactNode {
  const [files, setFiles] = useState<readonly File[]>([]);
  const [flags, setFlags] = useState<Flags>({});
  const [report, setReport] = useState<ImportReport>();
  const { isBusy, error, run } = useAction();

  const startDryRun = (chosen: readonly File[], given: Flags): void => {
    run(async () => {
      setReport(undefined);
      setFlags(given);
      const copies = await Promise.all(
        chosen.map(async (file) => new File([await file.arrayBuffer()], file.name)),
      );
      setFiles(copies);
      if (copies.length > 0) setReport(await importFiles(copies, { ...given, 'dry-run': 'true' }));
    });
  };
  const drop = (event: DragEvent): void => {
    event.preventDefault();
    startDryRun([...event.dataTransfer.files], flags);
  };
  const changeFlags = ({ optional }: FormValues): Promise<void> => {
    startDryRun(
      files,
      Object.fromEntries(
        FLAGS.map((flag) => [flag, optional(flag) ?? ''] as const).filter(([, value]) => value),
      ),
    );
    return Promise.resolve();
  };
  const apply = async (): Promise<void> => {
    setReport(await importFiles(files, flags));
  };

  return (
    <>
      <Section title="Import a spreadsheet">
        <label
          className="drop"
          onDrop={drop}
          onDragOver={(event) => {
            event.preventDefault();
          }}
        >
          <b>{files.map(({ name }) => name).join(', ') || 'Drop a file here, or choose one'}</b>
          <span className="muted">
            CSV or xlsx: stock, items, vendors, markets or sales. Stock has the columns truck, item,
            price and quantity, and may have event and date.
          </span>
          <input
            type="file"
            multiple
            onChange={({ target }) => {
              startDryRun([...(target.files ?? [])], flags);
              // Or choosing the same file, once it is mended, would be no change.
              target.value = '';
            }}
          />
        </label>
        {currentEvent && (
          <p className="muted">
            A truck joins this event only if its rows have the event “{currentEvent.name}” and the
            date {currentEvent.startDate}. Otherwise add it under Trucks.
          </p>
        )}
        {isBusy && <Loading />}
        {error !== undefined && <ErrorMessage error={error} />}
        <details>
          <summary>Options, for when a message names one</summary>
          <Form className="inline" button="Use these" onSubmit={changeFlags} keepsValues>
            <Select
              label="Layout (--as)"
              name="as"
              none="By its header"
              options={choices('stock', 'items', 'vendors', 'markets', 'sales')}
            />
            <Field label="Whose it is (--vendor)" name="vendor" />
            <Field label="Truck to stock (--truck)" name="truck" />
            <Field label="Delivery or till (--source)" name="source" />
            <Field label="A column (--map)" name="map" placeholder="quantity=Menge" />
            <Select
              label="Dates (--date-order)"
              name="date-order"
              none="As it shows"
              options={choices('dmy', 'mdy', 'ymd')}
            />
            <Select
              label="Decimals (--decimal-mark)"
              name="decimal-mark"
              none="As it shows"
              options={choices('point', 'comma')}
            />
            <Checkbox label="Apply changed rows (--update)" name="update" value="true" />
            <Checkbox label="Skip bad rows (--skip-bad-rows)" name="skip-bad-rows" value="true" />
          </Form>
        </details>
      </Section>
      <div aria-live="polite">
        {report && (
          <Section
            title={report.dryRun ? 'Dry run: nothing is saved yet' : 'Imported'}
            actions={
              report.dryRun && (
                <ActionButton className="primary" action={apply}>
                  Apply
                </ActionButton>
              )
            }
          >
            <Report report={report} />
          </Section>
        )}
      </div>
    </>
  );
}

function Report({ report: { files, records, warnings } }: { report: ImportReport }): ReactNode {
  return (
    <>
      {files.map(({ name, layout, rows, skipped }) => (
        <p key={name} className="muted">
          {name}: {pluralize(rows, 'row')} of {layout}
          {skipped > 0 && `, ${skipped} skipped`}
        </p>
      ))}
      <Table
        label="Records"
        rows={Object.entries(records)}
        columns={[
          { title: 'Records', cell: ([kind]) => capitalize(kind) },
          { title: 'New', isNumber: true, cell: ([, { created }]) => created },
          { title: 'Changed', isNumber: true, cell: ([, { updated }]) => updated },
          { title: 'Already in', isNumber: true, cell: ([, { unchanged }]) => unchanged },
        ]}
      />
      {warnings.map(({ cause, count, examples }) => (
        <div key={cause} className="warning">
          <b>
            {cause} ({count})
          </b>
          {examples.map((example) => (
            <p key={example}>{example}</p>
          ))}
        </div>
      ))}
    </>
  );
}
