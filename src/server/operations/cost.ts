// graphql-query-complexity 2.0 gives much the same costs, but walks the document and coerces the
// variables on every request. It took 48 µs for a `sell` and 90 µs for a nested page, against 1 to
// 2 µs here, where the walk is done once for each document.
import {
  getNamedType,
  getNullableType,
  isListType,
  isObjectType,
  Kind,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  valueFromASTUntyped,
  type DocumentNode,
  type FieldNode,
  type GraphQLObjectType,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type SelectionSetNode,
} from 'graphql';
import { DEFAULT_PAGE_SIZE, MAX_PAGE_SIZE } from '../../platform/records/index.js';
import { fragmentsOf } from './size.js';

/** What a list that has no page size is taken to hold. */
const ASSUMED_LIST_SIZE = 20;

export type Variables = Readonly<Record<string, unknown>>;

/** `pageSize` is that of the connection, if the selection is on one. */
type Estimate = (variables: Variables, pageSize?: number) => number;

export interface OperationCost {
  /** Each once, by its name in the schema. */
  readonly rootFields: readonly string[];
  /** With its fragments written out. */
  readonly fieldCount: number;
  /** How many values the response could hold. */
  readonly costFor: (variables: Variables) => number;
}

/** Does the walking once, so that a request only multiplies. The document must be valid. */
export function estimateCost(
  schema: GraphQLSchema,
  document: DocumentNode,
  operation: OperationDefinitionNode,
): OperationCost {
  const fragments = fragmentsOf(document);
  const defaults = new Map(
    operation.variableDefinitions?.map(({ variable, defaultValue }) => [
      variable.name.value,
      defaultValue && valueFromASTUntyped(defaultValue),
    ]),
  );

  // The schema has no interfaces or unions, so a fragment is of its parent's type.
  const fieldsIn = (set: SelectionSetNode | undefined): FieldNode[] =>
    (set?.selections ?? []).flatMap((each) => {
      if (each.kind === Kind.FIELD) return each;
      const fragment = each.kind === Kind.INLINE_FRAGMENT ? each : fragments.get(each.name.value);
      return fieldsIn(fragment?.selectionSet);
    });

  const requestedPageSize = (node: FieldNode, variables: Variables): number | undefined => {
    let largest: number | undefined;
    for (const { name, value } of node.arguments ?? []) {
      if (name.value !== 'first' && name.value !== 'last') continue;
      let size = valueFromASTUntyped(value, variables);
      if (size === undefined && value.kind === Kind.VARIABLE) size = defaults.get(value.name.value);
      // A size out of range gets an error of its own.
      if (typeof size === 'number') largest = Math.min(Math.max(size, largest ?? 0), MAX_PAGE_SIZE);
    }
    return largest;
  };

  let fieldCount = 0;
  const estimateField = (parent: GraphQLObjectType, node: FieldNode): Estimate => {
    fieldCount++;
    const field = [SchemaMetaFieldDef, TypeMetaFieldDef, parent.getFields()[node.name.value]].find(
      (each) => each?.name === node.name.value,
    );
    const type = getNamedType(field?.type);
    if (!isObjectType(type)) return () => 1;
    const inner = estimateSelection(type, node.selectionSet);
    if (isListType(getNullableType(field?.type))) {
      return (variables, pageSize) =>
        1 +
        (pageSize ?? requestedPageSize(node, variables) ?? ASSUMED_LIST_SIZE) * inner(variables);
    }
    return 'pageInfo' in type.getFields()
      ? (variables) => 1 + inner(variables, requestedPageSize(node, variables) ?? DEFAULT_PAGE_SIZE)
      : (variables) => 1 + inner(variables);
  };

  const estimateSelection = (
    type: GraphQLObjectType,
    set: SelectionSetNode | undefined,
  ): Estimate => {
    const parts = fieldsIn(set).map((node) => estimateField(type, node));
    return (variables, pageSize) => parts.reduce((sum, part) => sum + part(variables, pageSize), 0);
  };

  const root = schema.getRootType(operation.operation);
  return {
    rootFields: [...new Set(fieldsIn(operation.selectionSet).map(({ name }) => name.value))],
    costFor: root ? estimateSelection(root, operation.selectionSet) : () => 0,
    fieldCount,
  };
}
