import { Command } from 'commander';
import { fileImports, undoImport, type FileImport } from '../domains/imports/index.js';
import { transaction, type Context } from '../platform/context.js';
import { cancellable } from '../platform/database/cancel.js';
import { listRecords, requireExisting } from '../platform/records/index.js';
import { pluralize, quote } from '../platform/values/text.js';
import { withMarket, type MarketOptions } from './market.js';
import { stopSignal, type Terminal } from './terminal.js';

export function undoImportCommand(terminal: Terminal): Command {
  return new Command('undo-import')
    .description('take an import back, or list the past ones')
    .argument('[id]', 'the import; without it, they are listed')
    .action((id: string | undefined, options: MarketOptions) =>
      withMarket(terminal, options, async (context) => {
        const imports =
          id === undefined
            ? await listRecords(context, fileImports)
            : [await undo(terminal, context, id)];
        const lines = imports.map((each) => describeImport(context, each));
        terminal.print(lines.join('\n') || 'Nothing has been imported.');
      }),
    );
}

async function undo(terminal: Terminal, outer: Context, id: string): Promise<FileImport> {
  const past = await requireExisting(outer, fileImports, id, 'id');
  terminal.printError(past.undoneAt ? `Import ${id} was already undone.` : `Undoing import ${id}`);
  const signal = stopSignal(terminal, 'Stopped. Nothing was undone.');
  return transaction(outer, (context) =>
    cancellable(context.db, signal, () => undoImport(context, id)),
  );
}

function describeImport({ installation }: Context, past: FileImport): string {
  const parts = [
    `${pluralize(past.saleCount, 'sale')} of ${installation.currency.format(past.revenue)}`,
    pluralize(past.stockRowCount, 'stock row'),
    pluralize(past.itemIds.length, 'item'),
    pluralize(past.vendorIds.length, 'vendor'),
  ];
  const when = past.importedAt ? ` on ${past.importedAt.toISOString().slice(0, 16)}Z` : '';
  return `${past.id}: ${quote(past.name)}${when}: ${parts.join(', ')}${past.undoneAt ? ' (undone)' : ''}`;
}
