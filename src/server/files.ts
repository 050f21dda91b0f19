import fastifyMultipart from '@fastify/multipart';
import type { FastifyInstance, FastifyRequest } from 'fastify';
import { Readable } from 'node:stream';
import pLimit from 'p-limit';
import { z } from 'zod';
import type { ImportOptions } from '../files/options.js';
import { OpenFiles, withFiles, type SourceFile } from '../files/source.js';
import { accessDenied } from '../platform/access/enforce.js';
import { managers } from '../platform/access/rules.js';
import type { Context } from '../platform/context.js';
import { camelCase } from '../platform/database/naming.js';
import { badInput, MarketError } from '../platform/errors.js';
import { limitExceeded } from '../platform/config/limits.js';
import { quote } from '../platform/values/text.js';
import { name, validate } from '../platform/values/validation.js';
import type { Gate } from './gate.js';

/** Each holds a connection for as long as it takes, and selling needs the rest. */
const AT_ONCE = 2;
const MOST_IN_LINE = 10;
const MOST_FILES = 50;

const CONTENT_TYPES = {
  csv: 'text/csv; charset=utf-8',
  xlsx: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
};

const once = z.string('must be given once');
const flag = z
  .enum(['', 'true', '1', 'false', '0'], 'must be true or false')
  .transform((text) => !/false|0/.test(text));

const importParameters = z.object({
  ...{ as: once, source: once, vendor: once, truck: once, sheet: once, encoding: once, name },
  ...{ dateOrder: once, decimalMark: once, timeZone: once },
  ...{ dryRun: flag, update: flag, skipBadRows: flag },
  map: z.union([z.array(once), once.transform((pair) => [pair])]),
});

const exportParameters = z.object({
  ...{ event: once, from: once, to: once },
  format: z.enum(['csv', 'xlsx'], 'must be csv or xlsx'),
});

/** POST /import and GET /export/KIND, with the flags of the commands as parameters. */
export async function serveFiles(http: FastifyInstance, gate: Gate): Promise<void> {
  const inTurn = pLimit(AT_ONCE);
  let admitted = 0;
  const admit = <Result>(
    request: FastifyRequest,
    work: (context: Context) => Promise<Result>,
  ): Promise<Result> =>
    gate.admit(request, (context) => {
      // Before the body is read.
      if (!managers.allows(context, null))
        throw accessDenied(context, 'Importing and exporting', managers);
      if (admitted >= MOST_IN_LINE)
        throw new MarketError(
          'UNAVAILABLE',
          'Too many imports and exports are under way: try again shortly',
        );
      admitted++;
      return work(context).finally(() => admitted--);
    });

  http.removeAllContentTypeParsers();
  http.addContentTypeParser('*', (_request, _body, done) => {
    done(null);
  });
  await http.register(fastifyMultipart, {
    limits: { files: MOST_FILES, fields: MOST_FILES, fileSize: Infinity },
  });

  http.post('/import', (request, reply) =>
    admit(request, (context) =>
      withFiles(async (open) => {
        const { name: fileName = 'upload', ...options } = parametersOf(request, importParameters);
        const gone = new AbortController();
        reply.raw.once('close', () => {
          gone.abort(new MarketError('UNAVAILABLE', 'The caller left, so nothing was imported'));
        });
        const { importFiles } = await import('../files/import.js');
        const files = await receive(context, request, open, fileName);
        return inTurn(() =>
          importFiles(context, files, { ...(options as ImportOptions), signal: gone.signal }),
        );
      }),
    ),
  );

  http.get<{ Params: { kind: string } }>(
    '/export/:kind',
    { exposeHeadRoute: false },
    (request, reply) =>
      admit(request, async (context) => {
        const [, kind = '', ending] = /^(.*?)(?:\.(csv|xlsx))?$/s.exec(request.params.kind) ?? [];
        const { format = ending === 'xlsx' ? 'xlsx' : 'csv', ...filter } = parametersOf(
          request,
          exportParameters,
        );
        const { exportFile } = await import('../files/export.js');
        // By way of the disk, so that a slow reader holds no connection, and a failure no half file.
        const open = new OpenFiles();
        try {
          const file = await inTurn(() =>
            exportFile(context, { kind, format, ...filter }, (content) =>
              open.spool(kind, content),
            ),
          );
          const content = Readable.from(file.chunks(), { objectMode: false }).once(
            'close',
            () => void open.close(),
          );
          void reply.type(CONTENT_TYPES[format]).headers({
            'content-length': file.size,
            'content-disposition': `attachment; filename="${kind}.${format}"`,
            'cache-control': 'no-store',
          });
          return content;
        } catch (error) {
          await open.close();
          throw error;
        }
      }),
  );
}

/** `dry-run` is `dryRun` too. One that is misspelled must not turn a dry run into a real one. */
function parametersOf<Rules extends z.ZodRawShape>(
  { query }: FastifyRequest,
  rules: z.ZodObject<Rules>,
) {
  const given = Object.entries(query as Record<string, unknown>).map(
    ([key, value]) => [camelCase(key.replaceAll('-', '_')), value] as const,
  );
  const unknown = given.find(([key]) => !Object.hasOwn(rules.shape, key));
  if (unknown)
    throw badInput(
      'parameter',
      `${quote(unknown[0])} is not one of ${Object.keys(rules.shape).join(', ')}`,
    );
  return validate(rules.partial(), Object.fromEntries(given));
}

/** The files of a form, or the body as one file. */
async function receive(
  { config: { limits } }: Context,
  request: FastifyRequest,
  open: OpenFiles,
  fileName: string,
): Promise<SourceFile[]> {
  const files: SourceFile[] = [];
  let room = limits.uploadBytes;
  const assertRoom = (bytes: number): void => {
    if (bytes > room)
      throw limitExceeded(limits, 'uploadBytes', 'The upload has more than # bytes');
  };
  const keep = async (called: string, content: Readable): Promise<void> => {
    // Destroying the body would take the answer's socket with it.
    const file = await open.spool(called, content.iterator({ destroyOnReturn: false }), room);
    assertRoom(file.size);
    room -= file.size;
    files.push(file);
  };

  assertRoom(Number(request.headers['content-length'] ?? 0));
  if (!request.isMultipart()) await keep(fileName, request.raw);
  else {
    for await (const part of request.parts()) {
      if (part.type === 'file')
        await keep(validate(name, part.filename || fileName, 'filename'), part.file);
      else
        throw badInput(
          'field',
          `${quote(part.fieldname)} is no file: give options in the address, after ?`,
        );
    }
  }
  if (files.length === 0) throw badInput('file', 'is missing');
  return files;
}
