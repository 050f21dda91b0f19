import iconv from 'iconv-lite';
import { badInput, codeOf } from '../../platform/errors.js';
import { quote } from '../../platform/values/text.js';
import { firstBytes, type SourceFile } from '../source.js';
import { unreadableFile } from './grid.js';

/** As Latin-1 shows them: an accented letter, or a dash or a quote, in UTF-8. */
const LOOKS_LIKE_UTF8 = /[\xc2-\xc5][\x80-\xbf]|\xe2[\x80-\x84][\x80-\xbf]|\xef\xbb\xbf/;

/** Western text has no run of such characters, no loose accent beside one, and no ƒ in a word. */
const LOOKS_NON_WESTERN =
  /[^\0-\x7f\xa0«»“”„‘’–—…•€]{3}|(?:[‘’“”•–—][À-ÿ]){2}|ƒ[^\s\d]|[¨¯´¸¦¤¬±¶ƒˆ˜‰‹†‡\x80-\x9f][^\0-\x7f]|[^\0-\x7f][¨¯´¸¦¤¬±¶ƒˆ˜‰‹†‡\x80-\x9f]/;

/** A file's text, with no byte-order mark and with \n between its lines. */
export async function* decode(
  file: SourceFile,
  encoding: string,
): AsyncGenerator<{ text: string; fraction: number }> {
  // It knows more code pages than TextDecoder does.
  const decoder = iconv.getDecoder(encoding);
  let bytes = 0;
  let carried = '';
  for await (const chunk of file.chunks()) {
    const text = carried + decoder.write(chunk);
    // A chunk may end halfway through a \r\n, or through a character that UTF-16 writes as two.
    const end = /[\r\ud800-\udbff]/.test(text.slice(-1)) ? -1 : text.length;
    carried = text.slice(end);
    bytes += chunk.length;
    yield { text: normalizeNewlines(text.slice(0, end)), fraction: bytes / file.size };
  }
  yield { text: normalizeNewlines(carried + (decoder.end() ?? '')), fraction: 1 };
}

function normalizeNewlines(text: string): string {
  return text.replace(/\r\n?/g, '\n');
}

/** Decided by the whole file: its one accent may be in its last line. */
export async function detectEncoding(file: SourceFile, given?: string): Promise<string> {
  if (given !== undefined) {
    const name = quote(given);
    if (iconv.encodingExists(given)) return given;
    throw badInput('encoding', `${name} is not known: give one such as windows-1251`);
  }
  const bytes = await firstBytes(file, 4);
  const byteOrderMark = bytes.toString('hex', 0, 2);
  if (byteOrderMark === 'fffe' || (bytes[1] === 0 && bytes[3] === 0)) return 'utf-16le';
  if (byteOrderMark === 'feff' || (bytes[0] === 0 && bytes[2] === 0)) return 'utf-16be';
  if (await isUtf8(file)) return 'utf-8';
  await assertWindows1252(file);
  return 'windows-1252';
}

async function isUtf8(file: SourceFile): Promise<boolean> {
  const decoder = new TextDecoder('utf-8', { fatal: true });
  try {
    for await (const chunk of file.chunks()) decoder.decode(chunk, { stream: true });
    decoder.decode();
    return true;
  } catch (error) {
    if (codeOf(error) === 'ERR_ENCODING_INVALID_ENCODED_DATA') return false;
    throw error;
  }
}

function countLineEnds(text: string): number {
  return text.match(/\r\n?|\n/g)?.length ?? 0;
}

async function assertWindows1252(file: SourceFile): Promise<void> {
  let line = 1;
  let overlap = '';
  // iconv-lite takes the name latin1 for Windows-1252, so Node.js gives the bytes.
  for await (const chunk of file.chunks()) {
    const bytes = overlap + chunk.toString('latin1');
    const western = iconv.decode(Buffer.from(bytes, 'latin1'), 'windows-1252');
    const at = Math.max(western.search(LOOKS_NON_WESTERN), bytes.search(LOOKS_LIKE_UTF8));
    // A \r\n may be split between two chunks, so the overlap is counted and taken off again.
    const before = at === -1 ? bytes : bytes.slice(0, Math.max(at, overlap.length));
    line += countLineEnds(before) - countLineEnds(overlap);
    if (at !== -1) {
      throw unreadableFile(
        `it is not all UTF-8, and line ${line} does not read as Windows-1252: ` +
          'save it as UTF-8, or name its encoding with --encoding',
      );
    }
    overlap = bytes.slice(-3);
  }
}
