import { GraphQLScalarType, Kind } from 'graphql';
import { Decimal } from './decimal.js';
import { MarketError } from '../errors.js';
import type { Currency, Money } from './money.js';

interface ExactNumber<Value> {
  readonly name: string;
  readonly description: string;
  readonly read: (text: string) => Value;
  readonly write: (value: Value) => string;
}

function exactScalar<Value>({
  name,
  description,
  read,
  write,
}: ExactNumber<Value>): GraphQLScalarType<Value, string> {
  const parse = (value: unknown): Value => {
    if (typeof value === 'string' || typeof value === 'number') return read(String(value));
    throw new MarketError('BAD_USER_INPUT', 'must be a string or a number');
  };
  return new GraphQLScalarType({
    name,
    description,
    serialize: (value) => write(value as Value),
    parseValue: parse,
    // A literal is read from its text, so it never passes through a float.
    parseLiteral: (node) =>
      parse(
        node.kind === Kind.STRING || node.kind === Kind.INT || node.kind === Kind.FLOAT
          ? node.value
          : null,
      ),
  });
}

export function moneyScalar(currency: Currency): GraphQLScalarType<Money, string> {
  return exactScalar({
    name: 'Money',
    description:
      'An exact amount in the installation\'s currency. Out: a decimal string, "148.75". ' +
      'In: "3.75", "$3.75", "$1,250.00" or 3.75. A fraction of a cent is refused, and so is a ' +
      'price below zero.',
    read: (text) => currency.parse(text),
    write: (amount) => currency.format(amount),
  });
}

export const decimalScalar: GraphQLScalarType<Decimal, string> = exactScalar({
  name: 'Decimal',
  description: 'An exact decimal. Out: a string, such as "0.8" or "37.50". In: that, or a number.',
  read: (text) => Decimal.parse(text),
  write: String,
});
