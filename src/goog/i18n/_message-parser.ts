/** @fileoverview Reads a message in ICU's syntax into a tree. */

import * as asserts from '../asserts/asserts.js';

export enum PartKind {
  TEXT,
  POUND,
  VALUE,
  SELECT,
  PLURAL,
  ORDINAL,
}

export interface MessagePart {
  kind: PartKind;
  /** The text itself, or the name of the parameter. */
  text: string;
  offset: number;
  /** The alternatives of a choice, by keyword or by exact number. */
  choices: {[key: string]: MessagePart[] | undefined} | null;
}

/** A doubled apostrophe, a quotation that starts with a special character, a special character, or other text. */
const TOKEN = /''|'([{#}](?:''|[^'\n\r])*)'(?!')|[{#}']|[^{#}']+/g;
const CHOICE = /^\s*(\w+)\s*,\s*(plural|selectordinal|select)\s*,(?:\s*offset:\s*(\d+))?/;

/** A mistake fails an assertion. Without assertions, as much is read as makes sense. */
export function parseMessage(message: string): MessagePart[] {
  const tokens = message.match(TOKEN) || [];
  let next = 0;
  const complain = (problem: string, token: number): void => {
    if (!asserts.ENABLE_ASSERTS) return;
    asserts.fail(
      '%s at index %s of the message "%s"',
      problem,
      tokens.slice(0, token).join('').length,
      message,
    );
  };
  const partOf = (kind: PartKind, text: string): MessagePart => ({
    kind,
    text,
    offset: 0,
    choices: null,
  });

  /** The text up to the next brace. */
  function words(): string {
    let text = '';
    while (next < tokens.length && tokens[next] !== '{' && tokens[next] !== '}')
      text += tokens[next++];
    return text;
  }

  function close(opening: number): void {
    if (tokens[next++] !== '}') complain('No } closes the {', opening);
  }

  /** What follows a `{`. */
  function argument(): MessagePart {
    const opening = next - 1;
    const head = words();
    const choice = CHOICE.exec(head);
    const part = partOf(PartKind.VALUE, choice ? choice[1] : head.trim());
    if (choice) {
      part.kind =
        choice[2] === 'plural'
          ? PartKind.PLURAL
          : choice[2] === 'select'
            ? PartKind.SELECT
            : PartKind.ORDINAL;
      part.offset = +(choice[3] || 0);
      const choices = (part.choices = Object.create(null));
      let key = head.slice(choice[0].length);
      for (; tokens[next] === '{'; key = words()) {
        const start = next++;
        if (!key.trim()) complain('No keyword comes before the {', start);
        choices[key.replace(/\s/g, '').replace(part.kind === PartKind.SELECT ? '' : '=', '')] =
          sequence();
        close(start);
      }
      if (key.trim()) complain(`No { follows "${key.trim()}"`, next);
      if (!choices['other']) complain('No "other" is in the choice', opening);
    } else if (!/^\s*\w/.test(head)) {
      complain("No parameter's name follows the {", opening);
    } else if (tokens[next] === '{') {
      complain('Only plural, select and selectordinal take the {', next);
    }
    close(opening);
    return part;
  }

  function sequence(): MessagePart[] {
    const parts: MessagePart[] = [];
    while (next < tokens.length && tokens[next] !== '}') {
      const token = tokens[next++];
      if (token === '{') {
        parts.push(argument());
      } else {
        const isQuoted = token[0] === "'" && token.length > 2;
        const text = (isQuoted ? token.slice(1, -1) : token).replace(/''/g, "'");
        parts.push(partOf(token === '#' ? PartKind.POUND : PartKind.TEXT, text));
      }
    }
    return parts;
  }

  const parts = sequence();
  if (next < tokens.length) complain('No { opens the }', next);
  return parts;
}
