import { badInput, MarketError } from '../../platform/errors.js';
import { Money, type Currency } from '../../platform/values/money.js';
import { quote } from '../../platform/values/text.js';

export type DecimalMark = '.' | ',';

const MAX_NUMBER_LENGTH = 60;

/** Nearly every cell is written so, and needs no more thought. */
const PLAIN = /^-?\d{1,13}(\.\d\d?)?$/;

/** What stands before the digits, the digits, their exponent, and what stands after. */
const PARTS = /^(\D*?)((?:(?<!\p{L})[.,])?\d(?:[\d.,\s'’]*\d)?)(?:e([+-]?\d\d?))?(\D*)$/iu;

/** One mark and then three digits: 1.250 is a thousand times 1,250, or a thousandth of it. */
const AMBIGUOUS = /^[1-9]\d{0,2}[.,]\d{3}$/;

const PATTERN_BY_DECIMAL_MARK: Record<DecimalMark, RegExp> = {
  '.': /^(\d*|[1-9]\d{0,2}([,\s'’]\d{3})+|[1-9]\d?(,\d\d)+,\d{3})(\.\d+)?$/,
  ',': /^(\d*|[1-9]\d{0,2}([.\s'’]\d{3})+)(,\d+)?$/,
};

const MINUS = /[-−–]/g;

interface NumberParts {
  readonly digits: string;
  readonly exponent: number;
  readonly isNegative: boolean;
  /** The words and signs around it, such as US$. */
  readonly units: string[];
}

/** A cell, and the decimal mark that is known for it. */
export interface NumberCell {
  readonly field: string;
  readonly text: string;
  readonly mark?: DecimalMark;
}

function splitNumber(cell: string): NumberParts | null {
  if (cell.length > MAX_NUMBER_LENGTH) return null;
  const narrow = cell.replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'));
  const [, before = '', digits, exponent = '0', after = ''] = PARTS.exec(narrow) ?? [];
  if (digits === undefined) return null;
  // 3,- is three and no cents.
  const around = `${before} ${after.replace(/^[.,][-–]*/, '')}`;
  const isInBrackets = before.includes('(') && after.includes(')');
  const negations = (around.match(MINUS)?.length ?? 0) + Number(isInBrackets);
  if (negations > 1) return null;
  const rest = around.replace(MINUS, ' ').replace(isInBrackets ? /[()]/g : /^\+/, ' ');
  return {
    digits,
    exponent: Number(exponent),
    isNegative: negations === 1,
    units: rest.match(/\S+/g) ?? [],
  };
}

/** Those under which it is a number. */
function marksThatFit({ digits, exponent, units }: NumberParts): DecimalMark[] {
  if (AMBIGUOUS.test(digits)) {
    if (exponent !== 0) return [digits.includes('.') ? '.' : ','];
    // No one writes a dollar and a quarter as $1,250.
    if (digits.includes(',') && units.some((unit) => /[$£¥]/.test(unit))) return ['.'];
  }
  return (['.', ','] as const).filter((mark) => PATTERN_BY_DECIMAL_MARK[mark].test(digits));
}

/** The decimal mark that a cell proves its file to use, if it proves one. */
export function detectDecimalMark(cell: string): DecimalMark | undefined {
  if (PLAIN.test(cell)) return cell.includes('.') ? '.' : undefined;
  const written = splitNumber(cell);
  const marks = written ? marksThatFit(written) : [];
  return marks.length === 1 ? marks[0] : undefined;
}

/** As JavaScript writes it: no grouping, and a decimal point. */
function normalizeNumber(
  { field, text, mark: known }: NumberCell,
  kind: string,
  isUnit: (unit: string) => boolean,
): string {
  if (PLAIN.test(text)) return text;
  if (text === '') throw badInput(field, 'is empty');
  const written = splitNumber(text);
  const marks = written?.units.every(isUnit) ? marksThatFit(written) : [];
  if (!written || marks.length === 0) throw badInput(field, `${quote(text)} is not ${kind}`);
  const mark = marks.length > 1 && AMBIGUOUS.test(written.digits) ? known : marks[0];
  if (!mark) {
    throw badInput(
      field,
      `${quote(text)} could have a decimal mark or a thousands separator: give --decimal-mark point or comma`,
    );
  }
  const digits = written.digits.replace(mark === '.' ? /[^\d.]/g : /[^\d,]/g, '').replace(',', '.');
  const number =
    written.exponent === 0
      ? digits
      : Number(`${digits}e${written.exponent}`)
          .toFixed(10)
          .replace(/\.?0+$/, '');
  return (written.isNegative ? '-' : '') + number;
}

export function readNumber(cell: NumberCell): number {
  // Adding zero turns -0 into 0.
  return (
    Number(
      normalizeNumber(cell, 'a number', (unit) => /^(x|×|ea|each|pcs?|units?)\.?$/i.test(unit)),
    ) + 0
  );
}

export function readAmount(cell: NumberCell, currency: Currency): Money {
  const number = normalizeNumber(cell, `an amount of ${currency.code}`, (unit) =>
    currency.isSign(unit),
  );
  try {
    return currency.parse(withoutFloatError(number, currency.digits));
  } catch (error) {
    throw error instanceof MarketError ? badInput(cell.field, error.message) : error;
  }
}

/** For a column that is in cents. */
export function readMinorUnits(cell: NumberCell): Money {
  // Cents are whole, so 9,290 has no decimal mark. But 9,000 might.
  const isGrouped = AMBIGUOUS.test(cell.text) && !cell.text.endsWith('000');
  const mark = cell.mark ?? (isGrouped ? (cell.text.includes(',') ? '.' : ',') : undefined);
  const written = normalizeNumber({ ...cell, mark }, 'a number', () => false);
  const number = Number(withoutFloatError(written, 0));
  if (!Number.isInteger(number))
    throw badInput(cell.field, `${quote(cell.text)} is not a whole number of cents`);
  if (Math.abs(number) > Money.MAX.minorUnits)
    throw badInput(cell.field, `${quote(cell.text)} is too large`);
  return new Money(BigInt(number));
}

/** A float leaves 7774 as 7773.999999999999. Nothing else is rounded. */
function withoutFloatError(number: string, places: number): string {
  if (number.length < 12 || !number.includes('.')) return number;
  const rounded = Number(number).toFixed(places);
  const isFloatError =
    /\.\d{7}/.test(number) && Math.abs(Number(number) - Number(rounded)) < 1e-6 / 10 ** places;
  return isFloatError ? rounded : number;
}
