import { isWrongCardKey } from '../../domains/invoicing/index.js';
import { existingSecretOf } from '../../platform/config/secret.js';
import { failure, ok, skipped, type Finding } from './finding.js';
import type { Subject } from './subject.js';

export async function* checkCardKey({ config, migratedDb }: Subject): AsyncGenerator<Finding> {
  if (!migratedDb) {
    yield skipped('The proof of the key is in the database, and cannot be read.');
    return;
  }
  const secret = await existingSecretOf(config);
  yield (await isWrongCardKey(migratedDb, secret ?? ''))
    ? failure(
        "This node does not have the installation's key, so cards, Stripe and webhooks fail.",
        'Set MARKETDAY_SECRET to the file `secret` of the first data folder. If that is lost, run `marketday adopt-secret`.',
      )
    : ok('The key fits the database.');
}
