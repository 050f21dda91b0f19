import type { FastifyError, FastifyReply, FastifyRequest } from 'fastify';
import { toMarketError } from '../platform/database/errors.js';
import type { ErrorCode } from '../platform/errors.js';
import { limitExceeded, type Limits } from '../platform/config/limits.js';
import { log } from '../platform/log.js';
import { maskCards } from '../platform/values/text.js';
import { INTERNAL_ERROR_CODE } from './format-error.js';
import { RateLimitError } from './admission.js';
import type { Monitor } from './monitoring/monitor.js';

const STATUSES: Record<ErrorCode, number> = {
  BAD_USER_INPUT: 400,
  UNAUTHENTICATED: 401,
  FORBIDDEN: 403,
  NOT_FOUND: 404,
  CONFLICT: 409,
  LIMIT_EXCEEDED: 413,
  UNAVAILABLE: 503,
};

type ErrorHandler = (error: FastifyError, request: FastifyRequest, reply: FastifyReply) => unknown;

/** What never reaches Apollo is refused in the same form as what does. */
export function errorHandler(limits: Limits, monitor: Monitor): ErrorHandler {
  return (error, { id: requestId, raw }, reply) => {
    const send = (status: number, message: string, code: string, field?: string): FastifyReply => {
      monitor.recordRefusal(requestId, code);
      return reply
        .code(status)
        .type('application/json')
        .send({ errors: [{ message: maskCards(message), extensions: { code, field } }] });
    };
    // The rest of an upload that was refused is not worth reading.
    if (!raw.complete) void reply.header('connection', 'close');

    const refusal =
      error.code === 'FST_ERR_CTP_BODY_TOO_LARGE'
        ? limitExceeded(limits, 'bodyBytes', 'The body has more than # bytes')
        : toMarketError(error);
    if (refusal) {
      const retryAfterMs = refusal instanceof RateLimitError ? refusal.retryAfterMs : undefined;
      const status = retryAfterMs === undefined ? STATUSES[refusal.code] : 429;
      if (status === 429 || status === 503)
        void reply.header('retry-after', Math.ceil((retryAfterMs ?? 1) / 1000));
      return send(status, refusal.message, refusal.code, refusal.field);
    }
    const status = error.statusCode ?? 500;
    if (status < 500)
      return send(status, error.message, status === 413 ? 'LIMIT_EXCEEDED' : 'BAD_REQUEST');
    log.error({ requestId, err: error }, 'A request failed');
    return send(status, 'Something went wrong in the server', INTERNAL_ERROR_CODE);
  };
}
