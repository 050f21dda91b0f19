import * as fc from 'fast-check';
import {
  getNamedType,
  getNullableType,
  GraphQLBoolean,
  GraphQLNonNull,
  isEnumType,
  isInputObjectType,
  isListType,
  isNonNullType,
  isObjectType,
  type GraphQLInputField,
  type GraphQLArgument,
  type GraphQLInputType,
  type GraphQLObjectType,
  type GraphQLSchema,
} from 'graphql';
import { times } from './scenes.js';

export const SCALAR_SAMPLES: Record<string, unknown[]> = {
  Int: [0, 7, -1],
  Boolean: [true, false],
  Money: ['3.75', 2],
  Decimal: ['0.8'],
  LocalDate: ['2025-06-14'],
  DateTime: ['2025-06-14T12:00:00.000Z'],
  EmailAddress: ['someone@example.com'],
  TimeZone: ['UTC'],
};
const TEXTS = ['1', '', 'a "b"'];
// Names that ordinary objects have, or that generated code could use.
const ODD_VARIABLES = ['constructor', 'toString', '__proto__', 'input', 'hasOwnProperty'];
const ODD_ALIASES = ['constructor', '__proto__', 'idx0', 'index', 'length', 'then', 'a_b', 'b_a'];

/** An operation on the schema, and three sets of variables for it. A few of either are invalid. */
export function randomOperations(schema: GraphQLSchema) {
  return fc.gen().map((generate) => {
    const below = (limit: number) => generate(fc.noBias, fc.nat(limit - 1));
    return new OperationWriter(below).write(schema);
  });
}

class OperationWriter {
  private readonly variables = new Map<string, { type: GraphQLInputType; text: string }>();
  private readonly fragments: string[] = [];
  private aliases = 0;
  private readonly hasDirectives: boolean;

  constructor(private readonly below: (limit: number) => number) {
    this.hasDirectives = this.oneIn(5);
  }

  write(schema: GraphQLSchema) {
    const isMutation = this.oneIn(3);
    const root = isMutation ? schema.getMutationType()! : schema.getQueryType()!;
    const body = isMutation && !this.oneIn(5) ? `{ ${this.field(root, 3)} }` : this.set(root, 3);
    const definitions = [...this.variables.values()].map(({ text }) => text).join(', ');
    const head = `${isMutation ? 'mutation' : 'query'} ${definitions && `(${definitions})`}`;
    return {
      source: [`${head} ${body}`, ...this.fragments].join('\n'),
      variableSets: times(3, () => this.variableValues()),
      seed: this.below(1000),
    };
  }

  private oneIn(count: number) {
    return this.below(count) === count - 1;
  }

  private pick<Value>(values: readonly Value[]) {
    return values[this.below(values.length)];
  }

  private set(type: GraphQLObjectType, depth: number): string {
    return `{ ${times(1 + this.below(3), () => this.selection(type, depth)).join(' ')} }`;
  }

  private selection(type: GraphQLObjectType, depth: number) {
    if (depth === 0 || !this.oneIn(4)) return this.field(type, depth);
    const body = this.set(type, depth - 1);
    if (this.oneIn(2))
      return `... ${this.pick(['', `on ${type.name}`])} ${this.directive()} ${body}`;
    const name = `F${this.fragments.length}`;
    this.fragments.push(`fragment ${name} on ${type.name} ${body}`);
    return times(1 + this.below(2), () => `...${name} ${this.directive()}`).join(' ');
  }

  private field(parent: GraphQLObjectType, depth: number) {
    const fields = Object.values(parent.getFields()).filter(
      ({ type }) => depth > 0 || !isObjectType(getNamedType(type)),
    );
    if (fields.length === 0 || this.oneIn(15)) return '__typename';
    const { name, args, type } = this.pick(fields);
    const given = this.inputs(args, 3);
    const named = getNamedType(type);
    const inner = isObjectType(named) ? this.set(named, depth - 1) : '';
    const alias = given || this.oneIn(4) ? `${this.alias()}:` : '';
    return `${alias} ${name}${given && `(${given})`} ${this.directive()} ${inner}`;
  }

  private alias() {
    return this.oneIn(20) ? this.pick(ODD_ALIASES) : `a${this.aliases++}`;
  }

  private directive() {
    if (!this.hasDirectives || !this.oneIn(3)) return '';
    const condition = this.literal(new GraphQLNonNull(GraphQLBoolean), 1, false);
    return `@${this.pick(['skip', 'include'])}(if: ${condition})`;
  }

  private someOf<Input extends GraphQLArgument | GraphQLInputField>(
    inputs: readonly Input[],
    depth: number,
  ) {
    const isRequired = ({ type, defaultValue }: Input) =>
      isNonNullType(type) && defaultValue === undefined;
    const odds = Math.max(2, Math.ceil(inputs.length / 3));
    return inputs.filter((input) => isRequired(input) || (depth > 0 && this.oneIn(odds)));
  }

  private inputs(
    inputs: readonly (GraphQLArgument | GraphQLInputField)[],
    depth: number,
    isConstant = false,
  ): string {
    return this.someOf(inputs, depth)
      .map(({ name, type }) => `${name}: ${this.literal(type, depth - 1, isConstant)}`)
      .join(', ');
  }

  private literal(type: GraphQLInputType, depth: number, isConstant: boolean): string {
    if (!isConstant && this.oneIn(2)) return this.variable(type);
    if (!isNonNullType(type) && this.oneIn(8)) return 'null';
    const inner = getNullableType(type);
    if (isListType(inner)) {
      // One value stands for a list of it.
      if (this.oneIn(5)) return this.literal(inner.ofType, depth, true);
      const count = depth < 0 ? 0 : this.below(3);
      return `[${times(count, () => this.literal(inner.ofType, depth, isConstant)).join(', ')}]`;
    }
    if (isInputObjectType(inner))
      return `{ ${this.inputs(Object.values(inner.getFields()), depth, isConstant)} }`;
    if (isEnumType(inner)) return this.pick(inner.getValues()).name;
    return JSON.stringify(this.pick(SCALAR_SAMPLES[String(inner)] ?? TEXTS));
  }

  private variable(expectedType: GraphQLInputType) {
    const odd = this.pick(ODD_VARIABLES);
    const name = this.oneIn(4) && !this.variables.has(odd) ? odd : `v${this.variables.size}`;
    const initial = this.oneIn(3) ? this.literal(expectedType, 1, true) : undefined;
    // With a default, a nullable variable may stand where null is not allowed.
    const type = initial && this.oneIn(2) ? getNullableType(expectedType) : expectedType;
    this.variables.set(name, { type, text: `$${name}: ${type}${initial ? ` = ${initial}` : ''}` });
    return `$${name}`;
  }

  private variableValues() {
    const given = [...this.variables].filter(([, { type, text }]) =>
      isNonNullType(type) && !text.includes('=') ? !this.oneIn(40) : this.oneIn(2),
    );
    return Object.fromEntries(given.map(([name, { type }]) => [name, this.value(type, 2)]));
  }

  private value(type: GraphQLInputType, depth: number): unknown {
    if (this.oneIn(isNonNullType(type) ? 60 : 4)) return null;
    const inner = getNullableType(type);
    if (isListType(inner))
      return times(depth < 0 ? 0 : this.below(3), () => this.value(inner.ofType, depth));
    if (isEnumType(inner)) return this.pick(inner.getValues()).name;
    if (!isInputObjectType(inner)) return this.pick(SCALAR_SAMPLES[String(inner)] ?? TEXTS);
    const fields = this.someOf(Object.values(inner.getFields()), depth);
    return Object.fromEntries(fields.map(({ name, type }) => [name, this.value(type, depth - 1)]));
  }
}
