const MAX_QUOTE_LENGTH = 60;

const collator = new Intl.Collator('en', { numeric: true });

/** Orders as a person would: accents and case break ties only, and 2 comes before 10. */
export function compareAlphabetically(a: string, b: string): number {
  return collator.compare(a, b);
}

/**
 * The form in which names are compared: ignoring case, and taking a no-break space or a wide letter
 * for the plain one. The SQL function `fold` is its twin.
 */
export function fold(text: string): string {
  return text.normalize('NFKC').toLowerCase().toUpperCase();
}

/** A run of digits that could be a card's, but not an ISBN or the whole part of an amount. */
const CARD_NUMBER = /(?<!\d[ -]?)(?!97[89](?:[ -]?\d){10}(?![ -]?\d))\d(?:[ -]?\d){11,}(?!\.?\d)/g;

/** A card's number can be typed, or slip, into any field. Every message passes through here. */
export function maskCards(message: string): string {
  return message.replace(CARD_NUMBER, (number) => `…${number.replace(/\D/g, '').slice(-4)}`);
}

/** A user's text, made safe and short for a message or a terminal. */
export function quote(text: string): string {
  const masked = maskCards(text.slice(0, 2 * MAX_QUOTE_LENGTH));
  return JSON.stringify(
    masked.length > MAX_QUOTE_LENGTH ? `${masked.slice(0, MAX_QUOTE_LENGTH)}…` : masked,
  );
}

export function pluralize(count: number, noun: string): string {
  return `${count.toLocaleString('en-US')} ${noun}${count === 1 ? '' : 's'}`;
}
