import type { FastifyInstance } from 'fastify';
import { hash } from 'node:crypto';
import { findReceipt } from '../../domains/orders/index.js';
import type { AdmissionControl } from '../admission.js';
import { renderReceipt } from './page.js';
import { STYLE } from './template.js';

const HEADERS = {
  'content-type': 'text/html; charset=utf-8',
  'content-security-policy': [
    "default-src 'none'",
    `style-src 'sha256-${hash('sha256', STYLE, 'base64')}'`,
    "base-uri 'none'",
    "form-action 'none'",
    "frame-ancestors 'none'",
  ].join('; '),
  'x-content-type-options': 'nosniff',
  // Its address is its secret, and a refund changes it.
  'cache-control': 'no-store',
  'referrer-policy': 'no-referrer',
  'x-robots-tag': 'noindex',
};

/** A buyer needs no account, also in a private market. */
export function serveReceipts(http: FastifyInstance, admission: AdmissionControl): void {
  http.get<{ Params: { code: string } }>('/receipts/:code', (request, reply) =>
    admission.admit(request, async (context) => {
      const receipt = await findReceipt(context, request.params.code);
      const page = await renderReceipt(receipt, context.installation.currency);
      return reply
        .code(receipt ? 200 : 404)
        .headers(HEADERS)
        .send(page);
    }),
  );
}
