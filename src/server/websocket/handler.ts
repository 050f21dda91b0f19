import type { WebsocketHandler } from '@fastify/websocket';
import type { FastifyRequest } from 'fastify';
import {
  createSourceEventStream,
  getOperationAST,
  GraphQLError,
  parse,
  specifiedRules,
  validate,
  type DocumentNode,
  type ExecutionArgs,
  type ExecutionResult,
  type GraphQLFormattedError,
  type GraphQLSchema,
} from 'graphql';
import { makeServer, type SubscribePayload, type WebSocket as Transport } from 'graphql-ws';
import type { Sender } from '../../platform/context.js';
import { MarketError, messageOf } from '../../platform/errors.js';
import { limitExceeded, type Limits } from '../../platform/config/limits.js';
import { formatError, INTERNAL_ERROR_CODE } from '../format-error.js';
import type { AdmissionControl } from '../admission.js';
import type { Monitor } from '../monitoring/monitor.js';
import type { Variables } from '../operations/cost.js';
import { documentCache } from '../operations/documents.js';
import { OperationPlan } from '../operations/plan.js';
import { sizeRule } from '../operations/size.js';
import { transportOf } from './socket.js';
import { resultsOf } from './stream.js';

interface Dependencies {
  readonly schema: GraphQLSchema;
  readonly limits: Limits;
  readonly admission: AdmissionControl;
  readonly monitor: Monitor;
}

interface Connection {
  readonly request: FastifyRequest;
  readonly transport: Transport;
}

/** Where an operation came from. */
interface Origin extends Connection {
  /** The client's name for the operation. */
  readonly id: string;
  readonly authorization?: string;
}

/** An operation that was let in. graphql-ws carries it as the context. */
interface AdmittedOperation extends Origin {
  readonly sender: Sender;
  readonly plan: OperationPlan;
  readonly variables: Variables;
  readonly startedAt: number;
}

/** Speaks graphql-ws. The token is `authorization` in the connection's parameters or its headers. */
export function websocketHandler(dependencies: Dependencies): WebsocketHandler {
  const operations = new Operations(dependencies);
  const server = makeServer<{ authorization?: unknown; Authorization?: unknown }, Connection>({
    onSubscribe: ({ connectionParams, extra, subscriptions }, id, payload) => {
      const given = connectionParams?.authorization ?? connectionParams?.Authorization;
      const authorization = typeof given === 'string' ? given : undefined;
      return operations.prepare(
        { ...extra, id, authorization },
        payload,
        Object.keys(subscriptions).length,
      );
    },
    execute: (args) => operations.execute(args.contextValue as AdmittedOperation),
    subscribe: (args) => operations.subscribe(args, args.contextValue as AdmittedOperation),
    onNext: (_ctx, _id, _payload, _args, { data, errors }) => ({
      data,
      errors: operations.format(errors),
    }),
    onError: (_ctx, _id, _payload, errors) => operations.format(errors),
  });

  return (socket, request) => {
    const transport = transportOf(socket, request.socket);
    const closed = server.opened(transport, { request, transport });
    socket.once('close', (code, reason) => void closed(code, String(reason)));
  };
}

/** Holds operations on a WebSocket to the limits that Apollo holds them to over HTTP. */
class Operations {
  private readonly documents = documentCache();

  constructor(private readonly dependencies: Dependencies) {}

  async prepare(
    origin: Origin,
    payload: SubscribePayload,
    operationsOnSocket: number,
  ): Promise<ExecutionArgs | readonly GraphQLError[]> {
    const { schema, limits, admission, monitor } = this.dependencies;
    const { request, authorization } = origin;
    const startedAt = performance.now();
    const variables = payload.variables ?? {};
    const refuse = (errors: readonly GraphQLError[]): readonly GraphQLError[] => {
      monitor.recordRefusal(request.id, String(this.format(errors)?.[0]?.extensions?.code));
      return errors;
    };
    try {
      if (operationsOnSocket > limits.socketOperations)
        throw limitExceeded(
          limits,
          'socketOperations',
          'A connection can have # operations at once',
        );
      if (Buffer.byteLength(JSON.stringify(payload)) > limits.bodyBytes)
        throw limitExceeded(limits, 'bodyBytes', 'The message has more than # bytes');
      const sender = await admission.admit(request, (context) => context.sender, authorization);
      const document = this.parseAndValidate(payload.query);
      if (!('kind' in document)) return refuse(document);
      const operation = getOperationAST(document, payload.operationName);
      if (!operation)
        throw new MarketError(
          'BAD_USER_INPUT',
          'operationName must name one operation of the document',
        );
      const plan = OperationPlan.of(schema, document, operation);
      plan.assertWithinCostLimit(limits, variables);
      const call: AdmittedOperation = {
        ...origin,
        sender,
        plan,
        variables,
        startedAt,
      };
      return { schema, document, operationName: payload.operationName, contextValue: call };
    } catch (error) {
      return refuse([asGraphQLError(error)]);
    }
  }

  async execute(call: AdmittedOperation): Promise<ExecutionResult> {
    const result = await this.dependencies.admission
      .withRequestSlot(() => this.run(call))
      .catch(errorResult);
    this.record(call, result);
    return result;
  }

  async subscribe(
    args: ExecutionArgs,
    call: AdmittedOperation,
  ): Promise<AsyncIterable<ExecutionResult> | ExecutionResult> {
    const { admission } = this.dependencies;
    let releaseSlot: (() => void) | undefined;
    const open = async (): Promise<AsyncIterable<unknown> | ExecutionResult> => {
      releaseSlot = admission.admitSubscription();
      const contextValue = await admission.contextFor(call.request, call.authorization);
      return createSourceEventStream({ ...args, contextValue, variableValues: call.variables });
    };
    const events = await open().catch(errorResult);
    if (Symbol.asyncIterator in events) {
      this.record(call, {});
      const start = `{"id":${JSON.stringify(call.id)},"type":"next","payload":`;
      return resultsOf({
        events,
        resultFor: (event) => this.run(call, event).catch(errorResult),
        sendText: (payload) => call.transport.send(`${start}${payload}}`),
        onEnd: () => releaseSlot?.(),
      });
    }
    releaseSlot?.();
    this.record(call, events);
    return events;
  }

  /** Gives errors the code that Apollo would have, for `formatError` to work from. */
  format(errors: readonly GraphQLError[] | undefined): GraphQLFormattedError[] | undefined {
    return errors?.map((error) => {
      const isInDocument = error.path === undefined && error.originalError === undefined;
      const refusal = error.message.startsWith('Syntax Error')
        ? 'GRAPHQL_PARSE_FAILED'
        : 'GRAPHQL_VALIDATION_FAILED';
      const extensions = { code: isInDocument ? refusal : INTERNAL_ERROR_CODE };
      return formatError(this.dependencies.limits, { ...error.toJSON(), extensions }, error);
    });
  }

  private parseAndValidate(query: string): DocumentNode | readonly GraphQLError[] {
    const { schema, limits } = this.dependencies;
    const known = this.documents.get(query);
    if (known) return known;
    const document = parse(query, { maxLexicalTokens: limits.tokens });
    const errors = validate(schema, document, [...specifiedRules, sizeRule(limits)]);
    if (errors.length > 0) return errors;
    this.documents.set(query, document);
    return document;
  }

  /** Each message has a new context: its loaders are empty, and its token is looked up again. */
  private async run(
    { request, authorization, plan, variables }: AdmittedOperation,
    event?: unknown,
  ): Promise<ExecutionResult> {
    return plan.run(
      await this.dependencies.admission.contextFor(request, authorization),
      variables,
      event,
    );
  }

  private record(
    { sender, plan, startedAt }: AdmittedOperation,
    { errors: causes }: ExecutionResult,
  ): void {
    const { rootFields } = plan.estimate;
    this.dependencies.monitor.record({
      sender,
      rootFields,
      startedAt,
      errors: this.format(causes),
      causes,
    });
  }
}

function asGraphQLError(error: unknown): GraphQLError {
  if (error instanceof GraphQLError) return error;
  return new GraphQLError(messageOf(error), { originalError: error as Error });
}

function errorResult(error: unknown): ExecutionResult {
  return { errors: [asGraphQLError(error)] };
}
