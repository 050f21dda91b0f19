// What pickers search.
import type { TypedDocumentNode } from '@apollo/client';
import { formatDate, formatItemName } from '../format.js';
import {
  SearchEvents,
  SearchItems,
  SearchMarkets,
  SearchTrucks,
  SearchVendors,
} from '../generated/operations.js';
import type { Choice, Search } from '../ui/picker.js';
import { client } from './client.js';

interface Found<Node> {
  readonly found: { readonly totalCount: number; readonly nodes: readonly Node[] };
}

/** `query` takes a `filter`, and calls its connection `found`. */
export function searchOf<Node, Filter>(
  query: TypedDocumentNode<Found<Node>, { filter?: Filter | null }>,
  filterOf: (words: string) => NoInfer<Filter>,
  choiceOf: (node: Node) => Choice,
): Search {
  return async (words) => {
    const variables = { filter: filterOf(words) };
    const { data } = await client.query({ query, variables, fetchPolicy: 'no-cache' });
    const { nodes, totalCount } = (data as Found<Node>).found;
    return { choices: nodes.map(choiceOf), totalCount };
  };
}

export function named(words: string): { name?: { contains: string } } {
  return words ? { name: { contains: words } } : {};
}

export const searchMarkets: Search = searchOf(
  SearchMarkets,
  (words) => (words ? { search: words } : {}),
  ({ id, name, city }) => ({ id, name, detail: city }),
);

export const searchVendors: Search = searchOf(SearchVendors, named, ({ id, name, market }) => ({
  id,
  name,
  detail: market?.name,
}));

export const searchEvents: Search = searchOf(SearchEvents, named, ({ id, name, startDate }) => ({
  id,
  name,
  detail: formatDate(startDate, { dateStyle: 'medium' }),
}));

/** One vendor's, or everyone's. */
export function searchTrucks(vendorId?: string): Search {
  return searchOf(
    SearchTrucks,
    (words) => ({ ...named(words), vendorId }),
    ({ id, name, vendor }) => ({ id, name, detail: vendor.name === name ? null : vendor.name }),
  );
}

export const searchItems: Search = searchOf(SearchItems, named, (item) => ({
  id: item.id,
  name: formatItemName(item),
  detail: item.vendor?.name,
}));
