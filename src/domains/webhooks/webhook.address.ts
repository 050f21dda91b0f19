import ipaddr from 'ipaddr.js';

export const PRIVATE_ADDRESS =
  'is a private address, and the operator has not listed it in MARKETDAY_WEBHOOK_ALLOW';

/** For an early word to whoever types it. A name can lead anywhere, so `post` checks again. */
export function isKnownToBePrivate(url: string, allowed: readonly string[]): boolean {
  const host = new URL(url).hostname.replace(/^\[|\]$/g, '').replace(/^localhost$/, '127.0.0.1');
  if (!ipaddr.isValid(host)) return false;
  const address = ipaddr.parse(host);
  const isListed = allowed.some((entry) => {
    if (!ipaddr.isValidCIDR(entry)) return entry === host;
    const [first, bits] = ipaddr.parseCIDR(entry);
    return first.kind() === address.kind() && address.match(first, bits);
  });
  return address.range() !== 'unicast' && !isListed;
}
