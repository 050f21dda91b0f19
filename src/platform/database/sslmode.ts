import { readFileSync } from 'node:fs';
import type { ConnectionOptions } from 'node:tls';
import pg from 'pg';
import { messageOf, SetupError } from '../errors.js';

/** These are taken out of the URL, because pg would read them in its own way. */
const TLS_PARAMETER = /^(ssl|sslmode|sslrootcert|sslcert|sslkey|sslnegotiation|uselibpqcompat)=/;

export type Tls = ConnectionOptions | false;

export interface TlsPlan {
  readonly config: pg.ClientConfig;
  /** What to try if the server refuses `config.ssl`. */
  readonly fallback?: Tls;
}

/** Reads a URL's sslmode as libpq does. pg alone would treat nearly every mode as verify-full. */
export function planTls(url: string): TlsPlan {
  const [address = '', query = ''] = url.split(/\?(.*)/s);
  const parameters = new Map(new URLSearchParams(query));
  const rootCert = parameters.get('sslrootcert') ?? process.env.PGSSLROOTCERT;
  const mode = parameters.get('sslmode') ?? defaultMode(parameters);
  if (!mode) return { config: { connectionString: url } };

  const others = query.split('&').filter((parameter) => !TLS_PARAMETER.test(parameter));
  const connectionString = `${address}?${others.join('&')}`;
  const isUnixSocket = new pg.Client({ connectionString }).host.startsWith('/');
  if (mode === 'disable' || isUnixSocket) return { config: { connectionString, ssl: false } };
  if (rootCert === 'system' && mode !== 'verify-full')
    throw new SetupError('sslrootcert=system needs sslmode=verify-full');

  const ca = rootCert === 'system' ? undefined : readPem('sslrootcert', rootCert);
  const verifyFull = {
    ca,
    cert: readPem('sslcert', parameters.get('sslcert')),
    key: readPem('sslkey', parameters.get('sslkey')),
  };
  const verifyCa = { ...verifyFull, checkServerIdentity: () => undefined };
  const unverified = { ...verifyFull, rejectUnauthorized: false };
  const encrypted = ca === undefined ? unverified : verifyCa;
  const negotiation = { sslnegotiation: parameters.get('sslnegotiation') } as pg.ClientConfig;
  const plan = (ssl: Tls, fallback?: Tls): TlsPlan => ({
    config: { ...negotiation, connectionString, ssl },
    fallback,
  });

  switch (mode) {
    case 'allow':
      return plan(false, encrypted);
    case 'prefer':
      return plan(encrypted, false);
    case 'require':
      return plan(encrypted);
    case 'no-verify':
      return plan(unverified);
    case 'verify-ca':
      // Anyone can get a certificate from a public authority, so then the name must match too.
      return plan(ca === undefined ? verifyFull : verifyCa);
    case 'verify-full':
      return plan(verifyFull);
    default:
      throw new SetupError(
        'sslmode must be disable, allow, prefer, require, verify-ca or verify-full',
      );
  }
}

function defaultMode(parameters: ReadonlyMap<string, string>): string | undefined {
  if (parameters.has('sslrootcert')) return 'verify-full';
  // pg's own switch for TLS outranks the environment.
  return parameters.has('ssl') ? undefined : process.env.PGSSLMODE;
}

function readPem(parameter: string, path: string | undefined): string | undefined {
  if (!path) return undefined;
  try {
    return readFileSync(path, 'utf8');
  } catch (error) {
    throw new SetupError(`${parameter} must name a readable file (${messageOf(error)})`);
  }
}
