import type { TypedDocumentNode } from '@graphql-typed-document-node/core';
import { print } from 'graphql';

// Plain text is for what no typed document can say, such as a value of the wrong type.
type Operation<Data, Variables> = TypedDocumentNode<Data, Variables> | string;
// eslint-disable-next-line @typescript-eslint/no-explicit-any
type Untyped = Record<string, any>;

export interface GraphQLResponse<Data> {
  data?: Data | null;
  errors?: { message: string; path?: string[]; extensions: { code: string; field?: string } }[];
}

export type Transport = (body: object, headers: Record<string, string>) => Promise<unknown>;

/** One caller of the API. */
export class Client {
  constructor(
    private readonly transport: Transport,
    readonly token?: string,
  ) {}

  static at(origin: string, token?: string) {
    return new Client(async (body, headers) => {
      const response = await fetch(`${origin}/graphql`, {
        method: 'POST',
        headers: { 'content-type': 'application/json', ...headers },
        body: JSON.stringify(body),
      });
      return response.json();
    }, token);
  }

  withToken(token: string) {
    return new Client(this.transport, token);
  }

  send<Data = Untyped, Variables = Untyped>(
    operation: Operation<Data, Variables>,
    variables?: NoInfer<Variables>,
  ) {
    const query = typeof operation === 'string' ? operation : print(operation);
    const headers: Record<string, string> = {};
    if (this.token) headers.authorization = `Bearer ${this.token}`;
    return this.transport({ query, variables }, headers) as Promise<GraphQLResponse<Data>>;
  }

  /** The value of the operation's first root field. Any error fails the test. */
  async ask<Data = Untyped, Variables = Untyped>(
    operation: Operation<Data, Variables>,
    variables?: NoInfer<Variables>,
  ) {
    const { data, errors } = await this.send(operation, variables);
    if (errors) throw new Error(`The operation failed: ${JSON.stringify(errors)}`);
    return Object.values(data!)[0] as NonNullable<Data[keyof Data]>;
  }

  /** The operation's first error. No error fails the test. */
  async refusal<Data = Untyped, Variables = Untyped>(
    operation: Operation<Data, Variables>,
    variables?: NoInfer<Variables>,
  ) {
    const { data, errors } = await this.send(operation, variables);
    if (!errors) throw new Error(`The operation succeeded: ${JSON.stringify(data)}`);
    return { message: errors[0].message, ...errors[0].extensions };
  }
}
