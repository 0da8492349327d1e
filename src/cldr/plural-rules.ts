/** Turns CLDR's plural rules (UTS 35 part 3, "Language Plural Rules") into JavaScript. */
import type {Locale} from './cldr.js';
import {PLURAL_FORMS, type Table} from './table.js';

/** "n % 10 = 2..4,9" and the like. */
function relationToCode(relation: string): string {
  const parts = /^([nivwftce])(?: % (\d+))? (!?=) ([\d.,]+)$/.exec(relation);
  if (!parts) throw new Error(`The plural rule "${relation}" has a form that is not known.`);
  const [, operand, modulus, operator, list] = parts;
  // No exponent is ever given.
  const value = operand.replace(/[ce]/, '0') + (modulus ? ` % ${modulus}` : '');
  const tests = list.split(',').map((item) => {
    const [low, high] = item.split('..');
    // A range holds only integers.
    const whole = operand === 'n' ? 'n == i && ' : '';
    return high ? `${whole}${value} >= ${low} && ${value} <= ${high}` : `${value} == ${low}`;
  });
  if (/^\d+$/.test(list)) return operator === '=' ? tests[0] : `${value} != ${list}`;
  return `${operator === '=' ? '' : '!'}(${tests.join(' || ')})`;
}

/** `rule` is an expression in the operands n, i, v, f and t that gives the form. */
export function pluralRule(locale: Locale, type: 'cardinal' | 'ordinal'): Table {
  const file = type === 'cardinal' ? 'plurals' : 'ordinals';
  const all = locale.cldr.supplemental(file)[`plurals-type-${type}`];
  const rules = locale.fallbacks.map((tag) => all[tag]).find(Boolean) ?? {};
  const branches = PLURAL_FORMS.map((form) => {
    const condition: string | undefined = rules[`pluralRule-count-${form}`]?.split('@')[0].trim();
    if (!condition) return '';
    const alternatives = condition
      .split(' or ')
      .map((relations) => relations.split(' and ').map(relationToCode).join(' && '));
    return `${alternatives.join(' || ')} ? '${form}' : `;
  });
  return {rule: `${branches.join('')}'other'`};
}
