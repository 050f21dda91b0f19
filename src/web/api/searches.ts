// What pickers search.
import { SearchVendors, type SearchVendorsQuery } from '../generated/operations.js';
import type { Search } from '../ui/picker.js';
import { client } from './client.js';

export const searchVendors: Search = async (words) => {
  const variables = { filter: words ? { name: { contains: words } } : {} };
  const { data } = await client.query({ query: SearchVendors, variables, fetchPolicy: 'no-cache' });
  const { nodes, totalCount } = (data as SearchVendorsQuery).vendors;
  const choices = nodes.map(({ id, name, market }) => ({ id, name, detail: market?.name }));
  return { choices, totalCount };
};
