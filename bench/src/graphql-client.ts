import { Client } from 'undici';

/** One kept-alive connection to a GraphQL endpoint. */
export class GraphQLClient {
  private readonly client: Client;

  constructor(
    origin: string,
    private readonly path: string,
    private token?: string,
  ) {
    this.client = new Client(origin);
  }

  /** Any error ends the run. */
  async request<Data>(query: string, variables?: object): Promise<Data> {
    const { body, headers } = await this.client.request({
      path: this.path,
      method: 'POST',
      headers: {
        'content-type': 'application/json',
        authorization: this.token && `Bearer ${this.token}`,
      },
      body: JSON.stringify({ query, variables }),
    });
    this.token = (headers['vendure-auth-token'] as string | undefined) ?? this.token;
    const { data, errors } = (await body.json()) as { data?: Data; errors?: unknown };
    if (errors !== undefined || data === undefined) throw new Error(JSON.stringify(errors));
    return data;
  }

  close(): Promise<void> {
    return this.client.close();
  }
}

export async function requestOnce<Data>(
  client: GraphQLClient,
  query: string,
  variables?: object,
): Promise<Data> {
  try {
    return await client.request<Data>(query, variables);
  } finally {
    await client.close();
  }
}
