import type { FastifyRequest } from 'fastify';
import { LRUCache } from 'lru-cache';
import { authenticator } from '../domains/accounts/index.js';
import type { Caller } from '../platform/access/caller.js';
import { networkOf } from '../platform/access/network.js';
import { createContext, type Context, type Runtime } from '../platform/context.js';
import { databaseUnavailable } from '../platform/database/errors.js';
import { HealthCheck } from '../platform/database/health-check.js';
import { MarketError } from '../platform/errors.js';
import { limitExceeded } from '../platform/config/limits.js';

const MINUTE_MS = 60_000;

export class TooFrequent extends MarketError {
  constructor(
    { code, message }: MarketError,
    readonly waitMs: number,
  ) {
    super(code, message);
  }
}

/** Every request comes through here: it learns who sent it, and refuses what would only queue. */
export class Gate {
  readonly healthCheck: HealthCheck;
  readonly load = { requests: 0, subscriptions: 0 };
  private readonly authenticate: (token?: string) => Promise<Caller>;
  private readonly visitors = new LRUCache<string, { count: number }>({
    max: 10_000,
    ttl: MINUTE_MS,
  });

  constructor(
    private readonly runtime: Runtime,
    adminToken: string,
  ) {
    this.authenticate = authenticator(runtime, adminToken);
    this.healthCheck = new HealthCheck(runtime.db);
  }

  /** The token is in `authorization`, or else in the request's header. */
  async contextFor(request: FastifyRequest, authorization?: string): Promise<Context> {
    const token = bearerToken(authorization ?? request.headers.authorization);
    const caller = await this.authenticate(token);
    return createContext(this.runtime, {
      caller,
      token,
      address: request.ip,
      requestId: request.id,
    });
  }

  admit<Result>(
    request: FastifyRequest,
    work: (context: Context) => Result | Promise<Result>,
    authorization?: string,
  ): Promise<Result> {
    return this.hold(async () => {
      const context = await this.contextFor(request, authorization);
      if (context.caller.access === null) this.countVisit(request.ip);
      return work(context);
    });
  }

  /** Counts work as under way, if there is room for it. */
  async hold<Result>(work: () => Promise<Result>): Promise<Result> {
    const { limits } = this.runtime.config;
    if (this.healthCheck.isStalled()) throw databaseUnavailable();
    if (this.load.requests >= limits.requests) {
      const excess = 'The server has # requests under way: try again shortly';
      throw new MarketError('UNAVAILABLE', limitExceeded(limits, 'requests', excess).message);
    }
    this.load.requests++;
    try {
      return await work();
    } finally {
      this.load.requests--;
    }
  }

  /** Answers the function that gives the place back. */
  admitSubscription(): () => void {
    const { limits } = this.runtime.config;
    if (this.load.subscriptions >= limits.subscriptions)
      throw limitExceeded(limits, 'subscriptions', 'The server has # subscriptions');
    this.load.subscriptions++;
    let isHeld = true;
    return () => {
      if (isHeld) this.load.subscriptions--;
      isHeld = false;
    };
  }

  private countVisit(address: string): void {
    const { limits } = this.runtime.config;
    const network = networkOf(address);
    let visits = this.visitors.get(network);
    if (!visits) this.visitors.set(network, (visits = { count: 0 }));
    if (++visits.count <= limits.anonymousRate) return;
    const excess = 'This address has sent more than # requests in a minute: wait, or sign in';
    throw new TooFrequent(
      limitExceeded(limits, 'anonymousRate', excess),
      this.visitors.getRemainingTTL(network),
    );
  }
}

/** Some clients leave the scheme out. */
export function bearerToken(authorization = ''): string | undefined {
  return authorization.replace(/^Bearer\b/i, '').trim() || undefined;
}
