/**
 * @fileoverview A small `sprintf`.
 * @provide goog.string.format = format
 */

function pad(sign: string, text: string, width: number, flags: string): string {
  const room = Math.max(0, width - sign.length - text.length);
  if (flags.includes('-')) return sign + text + ' '.repeat(room);
  return sign + (flags.includes('0') ? '0' : ' ').repeat(room) + text;
}

function formatNumber(value: any, width: number, flags: string, decimals?: string): string {
  const digitsOf = (number: any): string =>
    decimals ? parseFloat(number).toFixed(+decimals) : number.toString();
  const plus = flags.includes('+') ? '+' : flags.includes(' ') ? ' ' : '';
  const text = (value >= 0 ? plus : '') + digitsOf(value);
  return text.length >= width
    ? text
    : pad(value < 0 ? '-' : plus, digitsOf(Math.abs(value)), width, flags);
}

/**
 * Fills in each `%[flags][width][.precision]type`. The types are `s`, `f`, `d` (or `i`, `u`) and `%`.
 * The flags are `-` to align left, and for numbers `0` to pad with zeros and `+` or a space for the sign.
 */
export function format(template: string, ...values: Array<string | number | undefined>): string {
  if (template === undefined) throw new Error('[goog.string.format] Template required');
  let used = 0;
  return template.replace(
    /%([-+ 0]*)([1-9]\d*)?(?:\.(\d+))?([%sfdiu])/g,
    (slot, flags, digits, decimals, type) => {
      if (type === '%') return type;
      const value = values[used++];
      if (value === undefined) throw new Error('[goog.string.format] Not enough arguments');
      const width = Number(digits || 0);
      if (type === 's') return pad('', String(value), width, flags.includes('-') ? '-' : '');
      if (type === 'f') return formatNumber(value, width, flags, decimals);
      return formatNumber(
        typeof value === 'number' ? Math.trunc(value) : parseInt(value, 10),
        width,
        flags,
      );
    },
  );
}
