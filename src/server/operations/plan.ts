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
import { estimateCost, type OperationCost, type Variables } from './cost.js';
import { answerKey, isShareable, shareAnswer, shareMessage } from './shared-answers.js';

/** Each field becomes code that is kept in memory. */
const MAX_COMPILED_FIELDS = 300;

/** All that is worked out once for an operation, and kept for as long as its document is. */
export class OperationPlan {
  private static readonly plans = new WeakMap<OperationDefinitionNode, OperationPlan>();
  private static count = 0;
  readonly estimate: OperationCost;
  private readonly id = OperationPlan.count++;
  private readonly isShareable: boolean;
  private runs = 0;
  private compiled: Promise<Executor | undefined> | undefined;

  private constructor(
    private readonly schema: GraphQLSchema,
    private readonly document: DocumentNode,
    private readonly operation: OperationDefinitionNode,
  ) {
    this.estimate = estimateCost(schema, document, operation);
    this.isShareable = isShareable(schema, document, operation);
  }

  static of(
    schema: GraphQLSchema,
    document: DocumentNode,
    operation: OperationDefinitionNode,
  ): OperationPlan {
    return OperationPlan.plans.getOrInsertComputed(
      operation,
      () => new OperationPlan(schema, document, operation),
    );
  }

  assertWithinCostLimit(limits: Limits, variables: Variables): void {
    const cost = this.estimate.costFor(variables);
    if (cost <= limits.cost) return;
    const message = `The operation could return ${cost.toLocaleString('en-US')} values, and the most is #: ask for smaller pages`;
    throw limitExceeded(limits, 'cost', message);
  }

  run(context: Context, variables: Variables, rootValue?: unknown): Promise<ExecutionResult> {
    const execute = (): Promise<ExecutionResult> => this.execute(context, variables, rootValue);
    if (!this.isShareable) return execute();
    const key = answerKey(context, this.id, variables);
    return rootValue ? shareMessage(rootValue, key, execute) : shareAnswer(context, key, execute);
  }

  private async execute(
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
    if (this.estimate.fieldCount > MAX_COMPILED_FIELDS) return undefined;
    // Loaded here, so that the server starts sooner.
    const { compile } = await import('./compile.js');
    return compile(this.schema, this.document, this.operation);
  }
}
