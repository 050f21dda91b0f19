import { useState, type DragEvent, type ReactNode } from 'react';
import { ApiError, toApiError } from '../api/errors.js';
import { importFiles, type ImportReport } from '../api/files.js';
import type { EventHeadingFragment } from '../generated/operations.js';
import { ActionButton, useAction } from '../ui/forms.js';
import { Section } from '../ui/page.js';
import { ErrorMessage, Loading } from '../ui/states.js';
import { OptionsForm, withOptionNames, type Options } from './import-options.js';
import { Report } from './import-report.js';
import { t } from './messages.js';

function send(files: readonly File[], options: Options): Promise<ImportReport> {
  return importFiles(files, options).catch((error: unknown) => {
    const { message, code } = toApiError(error);
    throw new ApiError(withOptionNames(message), code);
  });
}

/** Apply sends the very bytes and options of the dry run that is shown. */
export function Import({ event: currentEvent }: { event?: EventHeadingFragment }): ReactNode {
  const [files, setFiles] = useState<readonly File[]>([]);
  const [options, setOptions] = useState<Options>({});
  const [report, setReport] = useState<ImportReport>();
  const { isBusy, error, run } = useAction();

  const startDryRun = (chosen: readonly File[], given: Options): void => {
    run(async () => {
      setReport(undefined);
      setOptions(given);
      const copies = await Promise.all(
        chosen.map(async (file) => new File([await file.arrayBuffer()], file.name)),
      );
      setFiles(copies);
      if (copies.length > 0) setReport(await send(copies, { ...given, 'dry-run': 'true' }));
    });
  };
  const drop = (event: DragEvent): void => {
    event.preventDefault();
    startDryRun([...event.dataTransfer.files], options);
  };
  const applyButton = (
    <ActionButton className="primary" action={() => send(files, options).then(setReport)}>
      {t('apply')}
    </ActionButton>
  );

  return (
    <>
      <Section title={t('importTitle')}>
        <label
          className="drop"
          onDrop={drop}
          onDragOver={(event) => {
            event.preventDefault();
          }}
        >
          <b>{files.map(({ name }) => name).join(', ') || t('dropFile')}</b>
          <span className="muted">{t('fileHint')}</span>
          <input
            type="file"
            multiple
            onChange={({ target }) => {
              startDryRun([...(target.files ?? [])], options);
              // Or choosing the same file, once it is mended, would be no change.
              target.value = '';
            }}
          />
        </label>
        {currentEvent && (
          <p className="muted">
            {t('joinHint', { name: currentEvent.name, date: currentEvent.startDate })}
          </p>
        )}
        {isBusy && <Loading />}
        {error !== undefined && <ErrorMessage error={error} />}
        <details>
          <summary>{t('options')}</summary>
          <OptionsForm
            onChange={(given) => {
              startDryRun(files, given);
            }}
          />
        </details>
      </Section>
      <div role="status">
        {report && (
          <Section
            title={t(report.dryRun ? 'dryRun' : 'imported')}
            actions={report.dryRun && applyButton}
          >
            <Report report={report} />
          </Section>
        )}
      </div>
    </>
  );
}
