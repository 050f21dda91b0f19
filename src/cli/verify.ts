import { Command } from 'commander';
import sql from 'sql-template-tag';
import { domains } from '../domains/index.js';
import type { Database } from '../platform/database/database.js';
import { beginSnapshot } from '../platform/database/timeouts.js';
import { pluralize } from '../platform/values/text.js';
import { withMarket, type MarketOptions } from './market.js';
import { CommandFailure, type Terminal } from './terminal.js';

const MAX_PROBLEMS_SHOWN = 20;

export interface AuditResult {
  readonly claim: string;
  readonly count: number;
  /** The first few. */
  readonly problems: string[];
}

export async function runAudits(db: Database): Promise<AuditResult[]> {
  const results: AuditResult[] = [];
  for (const { description, violations } of domains.flatMap(({ audits = [] }) => audits)) {
    const rows = await db.rows<{ problem: string; count: number }>(sql`
      SELECT problem, count(*) OVER ()::int AS count FROM (${violations}) AS exceptions
      LIMIT ${MAX_PROBLEMS_SHOWN}`);
    results.push({
      claim: description,
      count: rows[0]?.count ?? 0,
      problems: rows.map(({ problem }) => problem),
    });
  }
  return results;
}

export function verifyCommand(terminal: Terminal): Command {
  return new Command('verify')
    .description('check every balance against its ledger')
    .action((options: MarketOptions) =>
      withMarket(terminal, options, async ({ db }) => {
        const results = await db.transaction(async (snapshot) => {
          await beginSnapshot(snapshot);
          return runAudits(snapshot);
        });
        for (const { claim, count, problems } of results) {
          terminal.print(`${count === 0 ? 'ok    ' : 'FAILED'}  ${claim}`);
          for (const problem of problems) terminal.print(`          ${problem}`);
        }
        const total = results.reduce((sum, { count }) => sum + count, 0);
        if (total > 0)
          throw new CommandFailure(`The books do not balance: ${pluralize(total, 'problem')}.`);
      }),
    );
}
