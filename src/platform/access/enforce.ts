import {
  defaultFieldResolver,
  isIntrospectionType,
  isObjectType,
  type GraphQLField,
  type GraphQLFieldResolver,
  type GraphQLObjectType,
  type GraphQLSchema,
} from 'graphql';
import type { Context } from '../context.js';
import { MarketError } from '../errors.js';
import { anyone, type AccessRule } from './rules.js';

export interface FieldWithRule {
  /** Such as `Item.price`. */
  readonly coordinate: string;
  readonly field: GraphQLField<unknown, Context>;
  readonly rule: AccessRule | undefined;
}

type Resolver = GraphQLFieldResolver<unknown, Context>;

const noOne: AccessRule = { who: 'no one', allows: () => false };

/** Every output field of the schema, with the rule that was stated for it. */
export function fieldsWithRules(schema: GraphQLSchema): FieldWithRule[] {
  const ruleOn = ({ extensions }: Pick<GraphQLObjectType | FieldWithRule['field'], 'extensions'>) =>
    extensions.rule as AccessRule | undefined;
  return Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .filter((type) => !isIntrospectionType(type))
    .flatMap((type: GraphQLObjectType<unknown, Context>) =>
      Object.values(type.getFields()).map((field) => ({
        coordinate: `${type.name}.${field.name}`,
        field,
        rule: ruleOn(field) ?? (field.resolve ? undefined : ruleOn(type)),
      })),
    );
}

/** Guards each field by its rule. An open field gets no wrapper, and so costs nothing. */
export function enforceRules(schema: GraphQLSchema): void {
  for (const { coordinate, field, rule = noOne } of fieldsWithRules(schema)) {
    if (rule === anyone) continue;
    const guarded =
      (resolve: Resolver): Resolver =>
      (parent, args, context, info) => {
        const proceed = (isAllowed: boolean): unknown => {
          if (isAllowed) return resolve(parent, args, context, info);
          throw accessDenied(context, coordinate, rule);
        };
        const allowed = rule.allows(context, parent as never);
        return typeof allowed === 'boolean' ? proceed(allowed) : allowed.then(proceed);
      };
    field.resolve = guarded(field.resolve ?? defaultFieldResolver);
    field.subscribe &&= guarded(field.subscribe);
  }
}

export function accessDenied(
  { caller, sender }: Context,
  what: string,
  { who }: AccessRule,
): MarketError {
  const message = `${what} is for ${who}`;
  if (caller.access !== null) return new MarketError('FORBIDDEN', message);
  const advice =
    sender.token === undefined
      ? 'send "Authorization: Bearer TOKEN"'
      : 'the token is not valid, or has ended. Sign in again';
  return new MarketError('UNAUTHENTICATED', `${message}: ${advice}`);
}
