import {
  ApolloServer,
  type ApolloServerOptions,
  type ApolloServerPlugin,
  type GraphQLRequest,
} from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { execute, GraphQLError, type ExecutionResult, type GraphQLSchema } from 'graphql';
import Negotiator from 'negotiator';
import type { Context } from '../platform/context.js';
import { messageOf } from '../platform/errors.js';
import type { Limits } from '../platform/config/limits.js';
import { log } from '../platform/log.js';
import { formatError } from './format-error.js';
import type { Monitor } from './monitoring/monitor.js';
import { documentCache } from './operations/documents.js';
import { OperationPlan } from './operations/plan.js';
import { stringifyResult } from './operations/shared-answers.js';
import { sizeRule } from './operations/size.js';

type Options = ApolloServerOptions<Context>;

export async function startApollo(
  schema: GraphQLSchema,
  limits: Limits,
  monitor: Monitor,
): Promise<ApolloServer<Context>> {
  const apollo = new ApolloServer<Context>({
    gateway: errorGateway(schema),
    documentStore: documentStore(),
    parseOptions: { maxLexicalTokens: limits.tokens },
    validationRules: [sizeRule(limits)],
    formatError: (formatted, error) => formatError(limits, formatted, error),
    logger: log,
    stringifyResult,
    // Apollo would decide these by NODE_ENV.
    introspection: true,
    includeStacktraceInErrorResponses: false,
    stopOnTerminationSignals: false,
    plugins: [
      operationPlugin(schema, monitor),
      // These two wrap every field's resolver, for hints and traces that nothing here reads.
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      // These three talk to Apollo's own hosts.
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
  await apollo.start();
  return apollo;
}

/** Results that have errors, on their way from the plugin to the gateway's executor. */
const failedRuns = new WeakMap<object, Promise<ExecutionResult>>();

/**
 * Apollo codes and formats an executor's errors, but not a plugin's. And a gateway is its one way to
 * be given an executor. Other results avoid it, because it keeps each request alive until a full
 * garbage collection.
 */
function errorGateway(schema: GraphQLSchema): NonNullable<Options['gateway']> {
  return {
    onSchemaLoadOrUpdate(load) {
      load({ apiSchema: schema, coreSupergraphSdl: '' });
      return () => undefined;
    },
    load: () =>
      Promise.resolve({
        executor: async ({ document, request, context }) =>
          // Where the document has no such operation, graphql says why.
          failedRuns.get(context) ??
          execute({ schema, document, operationName: request.operationName }),
      }),
    stop: () => Promise.resolve(),
  };
}

function documentStore(): Options['documentStore'] {
  const cache = documentCache();
  return {
    get: (key) => Promise.resolve(cache.get(key)),
    set: (key, document) => Promise.resolve(void cache.set(key, document)),
    delete: (key) => Promise.resolve(cache.delete(key)),
  };
}

/** GraphQL over HTTP: a client that takes plain JSON gets 200 for any request that is well formed. */
function acceptsPlainJson({ http }: GraphQLRequest): boolean {
  const types = ['application/json', 'application/graphql-response+json'];
  const chosen = new Negotiator({ headers: { accept: http?.headers.get('accept') } }).mediaType(
    types.map((type) => `${type}; charset=utf-8`),
  );
  return chosen?.startsWith('application/json') ?? false;
}

/** Checks an operation's cost, runs its plan, and records how that went. */
function operationPlugin(schema: GraphQLSchema, monitor: Monitor): ApolloServerPlugin<Context> {
  /* eslint-disable @typescript-eslint/require-await -- Apollo's hooks must return promises */
  return {
    async requestDidStart() {
      const startedAt = performance.now();
      let plan: OperationPlan | undefined;
      return {
        async didResolveOperation({ document, operation, request, contextValue }) {
          plan = operation && OperationPlan.of(schema, document, operation);
          try {
            plan?.assertWithinCostLimit(contextValue.config.limits, request.variables ?? {});
          } catch (error) {
            const extensions = { http: { status: 400 } };
            throw new GraphQLError(messageOf(error), { originalError: error as Error, extensions });
          }
        },
        async responseForOperation({ request, contextValue, response: { http } }) {
          if (!plan) return null;
          const run = plan.run(contextValue, request.variables ?? {});
          const result = await run.catch(() => undefined);
          if (result && !result.errors)
            return { http, body: { kind: 'single', singleResult: { data: result.data } } };
          failedRuns.set(contextValue, run);
          return null;
        },
        async willSendResponse({
          contextValue,
          errors,
          source,
          request,
          response: { body, http },
        }) {
          if (http.status === 400 && source && acceptsPlainJson(request)) http.status = 200;
          monitor.record({
            sender: contextValue.sender,
            rootFields: plan?.estimate.rootFields,
            startedAt,
            errors: body.kind === 'single' ? body.singleResult.errors : undefined,
            causes: errors,
          });
        },
      };
    },
  };
}
