import { Command } from 'commander';
import { cardKeyProblem } from '../domains/invoicing/index.js';
import { BackupFile } from '../files/backup/backup-file.js';
import { restoreBackup } from '../files/backup/restore.js';
import { withFiles } from '../files/source.js';
import { withDatabase, withUnseededMarket, type MarketOptions, databaseModel } from './market.js';
import { fileFailure, stopSignal, type Terminal } from './terminal.js';

export function restoreCommand(terminal: Terminal): Command {
  return new Command('restore')
    .description('load a backup into an empty database, all or nothing')
    .argument('<file>', 'what `marketday backup` wrote')
    .action((path: string, options: MarketOptions) =>
      withFiles(async (files) => {
        const file = await files.open(path, Infinity).catch((error: unknown) => {
          throw fileFailure('read', path, error);
        });
        const backup = await BackupFile.open(file);
        await withDatabase(terminal, options, async (db) => {
          const signal = stopSignal(terminal, 'Stopped: nothing was restored.');
          const skippedTables = await restoreBackup(db, backup, databaseModel.sqlFiles, signal);
          terminal.print(`Restored the database as it was at ${backup.manifest.takenAt}.`);
          if (skippedTables.length > 0)
            terminal.printError(
              `These tables are not Marketday's, and were left in the file: ${skippedTables.join(', ')}.`,
            );
          await withUnseededMarket(terminal, options, async (context) => {
            if (options.demo) await (await import('./demo/folder.js')).mark(context, 'restored');
            const keyProblem = await cardKeyProblem(context);
            if (keyProblem) terminal.printError(keyProblem);
          });
        });
      }),
    );
}
