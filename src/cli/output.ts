import { open, rename, rm } from 'node:fs/promises';
import { pipeline } from 'node:stream/promises';
import { codeOf } from '../platform/errors.js';
import { fileFailure, stopSignal, type Terminal } from './terminal.js';

/** The file appears whole or not at all, and an older one stays until then. Its owner alone reads it. */
export async function writeFileAtomically(
  terminal: Terminal,
  path: string,
  content: AsyncIterable<Buffer | string>,
): Promise<void> {
  const temporaryPath = `${path}.${process.pid}.part`;
  const signal = stopSignal(terminal, `Stopped: ${path} was not written.`);
  try {
    const file = await open(temporaryPath, 'w', 0o600);
    await pipeline(content, file.createWriteStream({ flush: true }), { signal });
    await rename(temporaryPath, path);
  } catch (error) {
    await rm(temporaryPath, { force: true }).catch(() => undefined);
    signal.throwIfAborted();
    if (!(error instanceof Error && 'path' in error) && codeOf(error) !== 'ENOSPC') throw error;
    throw fileFailure('write', path, error);
  }
}
