import ipaddr from 'ipaddr.js';

/** What counts as one caller. An IPv6 customer has a whole /64 to choose from. */
export function networkOf(address = ''): string {
  if (!ipaddr.isValid(address)) return 'unknown';
  const parsed = ipaddr.process(address);
  return parsed instanceof ipaddr.IPv6 ? parsed.parts.slice(0, 4).join(':') : parsed.toString();
}
