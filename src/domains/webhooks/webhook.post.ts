// Posts to an address that a user chose, which must not be a way into the operator's own network.
import http from 'node:http';
import https from 'node:https';
import type { LookupFunction } from 'node:net';
import { useAgent } from 'request-filtering-agent';
import { messageOf } from '../../platform/errors.js';
import { isListed, PRIVATE_ADDRESS } from './webhook.address.js';

const TIMEOUT_MS = 10_000;

export interface Post {
  readonly url: string;
  readonly headers: Record<string, string>;
  readonly body: string;
  readonly allowed: string[];
  /** The system's resolver unless given. */
  readonly lookup?: LookupFunction;
}

/** Returns the response's status. It follows no redirect, and checks the address that it connects to. */
export function post({ url, headers, body, allowed, lookup }: Post): Promise<number> {
  const { href, protocol } = new URL(url);
  const signal = AbortSignal.timeout(TIMEOUT_MS);
  const agent = useAgent(href, {
    // The filter alone decides, because it can let a listed private address through.
    allowPrivateIPAddress: true,
    allowMetaIPAddress: true,
    filter: (address, { range }) => range === 'unicast' || isListed(address, allowed),
  });
  return new Promise((resolve, reject) => {
    const request = (protocol === 'https:' ? https : http).request(href, {
      method: 'POST',
      headers,
      agent,
      lookup,
      signal,
    });
    request.on('response', (response) => {
      resolve(response.statusCode ?? 0);
      // Its body is never read, so it can neither be large nor be shown to anyone.
      response.destroy();
    });
    request.on('error', (error) => {
      // The guard's own words name the address, and so would map the operator's network.
      if (messageOf(error).includes('is not allowed')) reject(new Error(`That ${PRIVATE_ADDRESS}`));
      else
        reject(signal.aborted ? new Error(`No answer within ${TIMEOUT_MS / 1000} seconds`) : error);
    });
    request.end(body);
  });
}
