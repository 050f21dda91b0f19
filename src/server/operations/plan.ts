import {
  execute,
  type DocumentNode,
  type ExecutionResult,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import type { Context } from '../../platform/context.js';
import { limitExceeded, type Limits } from '../../platform/config/limits.js';
import type { Executor } from './compile.js';
import { estimateCost, type Costed, type Variables } from './cost.js';

/** Each field becomes code that is kept in memory. */
const LARGEST_COMPILED = 300;

/** All that is worked out once for an operation, and kept for as long as its document is. */
export class Plan {
  private static readonly plans = new WeakMap<OperationDefinitionNode, Plan>();
  readonly costed: Costed;
  private runs = 0;
  private compiled: Promise<Executor | undefined> | undefined;

  private constructor(
    private readonly schema: GraphQLSchema,
    private readonly document: DocumentNode,
    private readonly operation: OperationDefinitionNode,
  ) {
    this.costed = estimateCost(schema, document, operation);
  }

  static of(
    schema: GraphQLSchema,
    document: DocumentNode,
    operation: OperationDefinitionNode,
  ): Plan {
    let plan = Plan.plans.get(operation);
    if (!plan) Plan.plans.set(operation, (plan = new Plan(schema, document, operation)));
    return plan;
  }

  assertAffordable(limits: Limits, variables: Variables): void {
    const cost = this.costed.costFor(variables);
    if (cost <= limits.cost) return;
    const excess = `The operation could answer ${cost.toLocaleString('en-US')} values, and the most is #: ask for smaller pages`;
    throw limitExceeded(limits, 'cost', excess);
  }

  async run(
    contextValue: Context,
    variableValues: Variables,
    rootValue?: unknown,
  ): Promise<ExecutionResult> {
    const { schema, document, operation } = this;
    if (this.runs++ >= contextValue.config.runsBeforeCompiling) this.compiled ??= this.compile();
    const compiled = await this.compiled;
    if (compiled) return compiled(contextValue, variableValues, rootValue);
    const operationName = operation.name?.value;
    return execute({ schema, document, operationName, variableValues, contextValue, rootValue });
  }

  private async compile(): Promise<Executor | undefined> {
    if (this.costed.fieldCount > LARGEST_COMPILED) return undefined;
    // Loaded here, so that the server starts sooner.
    const { compile } = await import('./compile.js');
    return compile(this.schema, this.document, this.operation);
  }
}
