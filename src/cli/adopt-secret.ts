import { Command } from 'commander';
import { adoptCardKey } from '../domains/invoicing/index.js';
import { pluralize } from '../platform/values/text.js';
import { withMarket, type MarketOptions } from './market.js';
import type { Terminal } from './terminal.js';

export function adoptSecretCommand(terminal: Terminal): Command {
  return new Command('adopt-secret')
    .description(
      'replace a lost card key with this one: earlier cards can then be found by their last four digits alone',
    )
    .action((options: MarketOptions) =>
      withMarket(terminal, options, async (context) => {
        const forgotten = pluralize(await adoptCardKey(context), 'fingerprint');
        terminal.print(`This node's key is the installation's. ${forgotten} had to be forgotten.`);
      }),
    );
}
