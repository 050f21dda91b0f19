export const IDS = {
  // The first admin's, and those that the sheet's records get in an empty database.
  // A truck has the same id as its vendor.
  admin: '1',
  event: '1',
  tacoTide: '1',
  crepeEscape: '2',
  orchardCart: '3',
  // Far ahead of the sequence, so that the first item that the README's reader makes is still 7.
  burrito: '1000001',
  cider: '1000002',
  apples: '1000003',
};
