/** @fileoverview Reads a message in ICU's syntax into a tree. */

import * as asserts from '../asserts/asserts.js';

/** A parameter to print, or to choose by. */
export interface Argument {
  parameter: string;
  /** "plural", "selectordinal" or "select"; empty if the value itself is printed. */
  chooser: string;
  offset: number;
  /** The alternatives of a choice, by keyword or by exact number. */
  choices: {[key: string]: MessagePart[] | undefined};
}

/** Text, an argument, or null for a `#`. */
export type MessagePart = string | Argument | null;

/** A doubled apostrophe, a quotation that starts with a special character, a special character, or other text. */
const TOKEN = /''|'([{#}](?:''|[^'\n\r])*)'(?!')|[{#}']|[^{#}']+/g;
const CHOICE = /^\s*(\w+)\s*,\s*(plural|selectordinal|select)\s*,(?:\s*offset:\s*(\d+))?/;

function refuse(text: string): void {
  asserts.assert(false, text);
}

/**
 * A mistake fails an assertion. Programs may match its text, so it is the error's cause that says where.
 * Without assertions, as much is read as makes sense.
 */
export function parseMessage(message: string): MessagePart[] {
  const tokens = message.match(TOKEN) || [];
  let next = 0;

  function complain(token: number, problem: string, assertion?: () => void): void {
    if (!asserts.ENABLE_ASSERTS) return;
    const index = tokens.slice(0, token).join('').length;
    const located = `${problem} at index ${index} of the message "${message}"`;
    try {
      if (assertion) assertion();
      else asserts.fail('%s', located);
    } catch (error) {
      if (error instanceof asserts.AssertionError) error.cause = new SyntaxError(located);
      throw error;
    }
  }

  function checkBraces(): void {
    const open: number[] = [];
    tokens.forEach((token, i) => {
      if (token === '{') open.push(i);
      if (token === '}' && open.pop() === undefined)
        complain(i, 'No { opens the }', () => refuse('No matching { for }.'));
    });
    if (open.length) {
      complain(open.pop()!, 'No } closes the {', () =>
        refuse('There are mismatched { or } in the pattern.'),
      );
    }
  }

  /** The text up to the next brace. */
  function words(): string {
    let text = '';
    while (next < tokens.length && tokens[next] !== '{' && tokens[next] !== '}')
      text += tokens[next++];
    return text;
  }

  /** What follows a `{`. */
  function argument(): Argument {
    const opening = next - 1;
    const head = words();
    const choice = CHOICE.exec(head) || ['', head.trim(), ''];
    const chooser = choice[2];
    const choices: Argument['choices'] = Object.create(null);
    if (chooser) {
      let key = head.slice(choice[0].length);
      for (; tokens[next] === '{'; key = words()) {
        if (!key.trim()) complain(next, 'No keyword comes before the {');
        next++;
        choices[key.replace(/\s/g, '').replace(chooser === 'select' ? '' : '=', '')] = sequence();
        next++;
      }
      if (key.trim()) {
        complain(next, `No { follows "${key.trim()}"`, () =>
          refuse(`Missing or invalid ${chooser.replace('selecto', 'o')} value element.`),
        );
      }
      if (!choices['other']) {
        complain(opening, 'No "other" is in the choice', () =>
          refuse(`Missing other key in ${chooser} statement.`),
        );
      }
    } else if (!/^\s*\w/.test(head)) {
      complain(opening, "No parameter's name follows the {", () =>
        asserts.fail('Unknown block type for pattern: %s', head),
      );
    } else if (tokens[next] === '{') {
      complain(next, 'Only plural, select and selectordinal take the {');
    }
    next++;
    return {parameter: choice[1], chooser, offset: +choice[3] || 0, choices};
  }

  function sequence(): MessagePart[] {
    const parts: MessagePart[] = [];
    while (next < tokens.length && tokens[next] !== '}') {
      const token = tokens[next++];
      const isQuoted = token[0] === "'" && token.length > 2;
      const text = (isQuoted ? token.slice(1, -1) : token).replace(/''/g, "'");
      parts.push(token === '{' ? argument() : token === '#' ? null : text);
    }
    return parts;
  }

  if (asserts.ENABLE_ASSERTS) checkBraces();
  return sequence();
}
