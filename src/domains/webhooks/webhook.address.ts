import ipaddr from 'ipaddr.js';

export const PRIVATE_ADDRESS =
  'is a private address, and the operator has not listed it in MARKETDAY_WEBHOOK_ALLOW';

/** For an early word to whoever types it. A name can lead anywhere, so `post` checks again. */
export function isKnownToBePrivate(url: string, allowed: readonly string[]): boolean {
  const host = new URL(url).hostname.replace(/^\[|\]$/g, '').replace(/^localhost$/, '127.0.0.1');
  if (!ipaddr.isValid(host)) return false;
  return ipaddr.parse(host).range() !== 'unicast' && !isListed(host, allowed);
}

/** `allowed` has addresses, and ranges such as 10.0.0.0/8. */
export function isListed(text: string, allowed: readonly string[]): boolean {
  const address = ipaddr.process(text);
  return allowed.some((entry) => {
    if (!ipaddr.isValidCIDR(entry))
      return ipaddr.isValid(entry) && ipaddr.process(entry).toString() === address.toString();
    const [first, bits] = ipaddr.parseCIDR(entry);
    return first.kind() === address.kind() && address.match(first, bits);
  });
}
