import type { Call, Machine } from '../machine';

const SPECIFIER = /%([-+ 0#']*)(\*|\d*)(?:\.(\*|\d*))?(hh|h|l)?([^]?)/g;
/** The limit on precision. JavaScript's `toFixed` and `toExponential` print at most 100 decimal places. */
const MAX_PRECISION = 99;

/** m4's `format`, which is C's `printf`. */
export function format([template = '', ...values]: readonly string[], m4: Machine, call: Call): string {
  let next = 0;
  let length = 0;
  const nextNumber = (parse: (text: string) => number): number => {
    const text = values[next++] ?? '';
    const value = parse(text);
    if (Number.isNaN(value) && /^\s*[-+]?nan/i.test(text) && parse === parseDouble) return value;
    if (text && Number.isNaN(value)) m4.warn(call, `"${text}" is not a number`);
    return Number.isNaN(value) ? 0 : value;
  };
  const nextInteger = (): number => nextNumber((text) => parseInt(text, 10));

  return template.replace(SPECIFIER, (whole, flags: string, ...parts: (string | undefined)[]) => {
    const [widthText, precisionText, size, kind = ''] = parts;
    if (whole === '%%') return '%';
    const width = widthText === '*' ? nextInteger() : Number(widthText);
    const precision = precisionText === '*' ? nextInteger() : Number(precisionText ?? -1);
    m4.guard.reserve(call, (length += Math.abs(width) + Math.max(precision, 0)));

    let [prefix, body] = ['', ''];
    let padsWithZeros = flags.includes('0');
    const sign = (value: number): string =>
      value < 0 || Object.is(value, -0) ? '-' : (/\+/.exec(flags) ?? / /.exec(flags) ?? [''])[0];
    if (kind === 's') body = (values[next++] ?? '').slice(0, precision < 0 ? undefined : precision);
    else if (kind === 'c') body = String.fromCharCode(nextInteger() & 0xff).replace('\0', '');
    else if (/[diouxX]/.test(kind)) {
      const signed = kind === 'd' || kind === 'i';
      const given = BigInt(Math.max(-(2 ** 63), Math.min(nextInteger(), 2 ** 63)));
      const bits = { hh: 8, h: 16, l: 64 }[size ?? ''] ?? 32;
      const value = signed ? BigInt.asIntN(bits, given) : BigInt.asUintN(bits, given);
      const digits = (value < 0 ? -value : value).toString(kind === 'o' ? 8 : /x/i.test(kind) ? 16 : 10);
      body = precision === 0 && value === 0n ? '' : digits.padStart(precision, '0');
      if (signed) prefix = sign(Number(value));
      else if (flags.includes('#') && value !== 0n) prefix = kind !== 'o' ? '0x' : body[0] === '0' ? '' : '0';
      padsWithZeros &&= precision < 0;
    } else if (/[aefg]/i.test(kind)) {
      const value = nextNumber(parseDouble);
      prefix = sign(value) + (/a/i.test(kind) && Number.isFinite(value) ? '0x' : '');
      body = floatDigits(Math.abs(value), kind.toLowerCase(), precision, flags.includes('#'));
      padsWithZeros &&= Number.isFinite(value);
    } else {
      m4.warn(call, `${whole} is not a known specifier`);
      return '';
    }

    const text =
      padsWithZeros && !flags.includes('-')
        ? prefix + body.padStart(width - prefix.length, '0')
        : prefix + body;
    const padded = width < 0 || flags.includes('-') ? text.padEnd(Math.abs(width)) : text.padStart(width);
    return /[A-Z]/.test(kind) ? padded.toUpperCase() : padded;
  });
}

/** C's `strtod`, which also reads hexadecimal. */
function parseDouble(text: string): number {
  const hex = /^\s*([-+]?)0x(?=\.?[\da-f])([\da-f]*)\.?([\da-f]*)(?:p([-+]?\d+))?/i.exec(text);
  if (!hex) return parseFloat(text.replace(/inf(inity)?/i, 'Infinity'));
  const [, sign, whole = '', fraction = '', exponent = '0'] = hex;
  const value = parseInt(whole + fraction, 16) * 16 ** -fraction.length * 2 ** Number(exponent);
  return sign === '-' ? -value : value;
}

function floatDigits(value: number, kind: string, precision: number, keepsPoint: boolean): string {
  if (!Number.isFinite(value)) return Number.isNaN(value) ? 'nan' : 'inf';
  if (kind === 'a') return hexDigits(value, precision);
  const places = Math.min(precision < 0 ? 6 : precision, MAX_PRECISION);
  let text: string;
  if (kind === 'g') {
    const significant = Math.max(places, 1);
    const exponent = Number(scientific(value, significant - 1).split('e')[1]);
    const plain = exponent >= -4 && exponent < significant;
    text = plain ? fixed(value, significant - 1 - exponent) : scientific(value, significant - 1);
    if (!keepsPoint && text.includes('.')) text = text.replace(/\.?0*(?=e|$)/, '');
  } else text = kind === 'e' ? scientific(value, places) : fixed(value, places);
  return keepsPoint && !text.includes('.') ? text.replace(/(?=e|$)/, '.') : text;
}

/**
 * Corrects `rounded` for ties: JavaScript rounds an exact half up, and C to the even digit. `exact` has every digit of
 * the value.
 */
function roundHalfEven(rounded: string, exact: string, places: number): string {
  const cut = exact.indexOf('.') + 1 + places;
  const kept = exact.slice(0, cut).replace(/\.$/, '');
  const [, exponent] = /^50*(e.*)?$/.exec(exact.slice(cut)) ?? [undefined, false];
  return exponent !== false && /[02468]$/.test(kept) ? kept + (exponent ?? '') : rounded;
}

function fixed(value: number, places: number): string {
  if (value >= 1e21) return `${BigInt(value)}${places > 0 ? '.' : ''}${'0'.repeat(places)}`;
  return roundHalfEven(value.toFixed(Math.min(places, MAX_PRECISION)), value.toFixed(100), places);
}

function scientific(value: number, places: number): string {
  const text = roundHalfEven(value.toExponential(places), value.toExponential(100), places);
  return text.replace(/e(.)(\d)$/, 'e$10$2');
}

function hexDigits(value: number, precision: number): string {
  const exponent = value === 0 ? 0 : Math.floor(Math.log2(value));
  const places = precision < 0 ? 13 : Math.min(precision, 13);
  const digits = Math.round((value / 2 ** exponent) * 16 ** places).toString(16);
  const fraction =
    precision < 0 ? digits.slice(1).replace(/0+$/, '') : digits.slice(1).padEnd(precision, '0');
  return `${digits[0]}${fraction && '.'}${fraction}p${exponent < 0 ? '' : '+'}${exponent}`;
}
