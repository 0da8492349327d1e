/** Writes XMB, which goes to translators, and XTB, which goes to the compiler. */
import {errorAt, refuseProblems} from '../errors.js';
import {display} from '../files/paths.js';
import {xmbName, type Message} from './extract.js';
import type {Texts} from './translations.js';

const DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>';
const ENTITIES: Record<string, string> = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
  '\r': '&#13;',
};
// eslint-disable-next-line no-control-regex -- XML has no way to hold these.
const UNWRITABLE = /[\0-\x08\v\f\x0e-\x1f]/;

const escape = (text: string): string => text.replace(/[&<>"\r]/g, (mark) => ENTITIES[mark]);

const content = (parts: string[], placeholder: (name: string) => string): string =>
  parts.map((part, at) => (at % 2 ? placeholder(part) : escape(part))).join('');

export function printXmb(messages: Message[]): string {
  const unwritable = messages.filter(({parts}) => UNWRITABLE.test(parts.join('')));
  refuseProblems(
    unwritable.map((message) =>
      errorAt(
        message,
        'bad-message',
        `${message.key} has a control character, which XML cannot hold.`,
      ),
    ),
  );
  const byId = new Map<string, Message[]>();
  for (const message of messages)
    if (!byId.get(message.id)?.push(message)) byId.set(message.id, [message]);
  const lines = [...byId].map(([id, uses]) => {
    const [{description, meaning, parts, examples}] = uses;
    const attributes = `id="${id}" desc="${escape(description)}"${meaning !== undefined ? ` meaning="${escape(meaning)}"` : ''}`;
    const sources = uses
      .map(({file, line}) => `<source>${escape(display(file))}:${line}</source>`)
      .join('');
    const placeholder = (name: string) =>
      `<ph name="${escape(xmbName(name))}"><ex>${escape(examples.get(name) ?? name)}</ex></ph>`;
    return `  <msg ${attributes}>${sources}${content(parts, placeholder)}</msg>\n`;
  });
  return `${DECLARATION}\n<messagebundle>\n${lines.join('')}</messagebundle>\n`;
}

export function printXtb(language: string, texts: Texts): string {
  const print = (parts: string[]) => content(parts, (name) => `<ph name="${escape(name)}"/>`);
  const lines = [...texts].map(([id, {parts, gendered}]) => {
    const branches = Object.entries({...gendered, OTHER: parts}).map(
      ([gender, branch]) =>
        `<branch variants="grammatical_gender_case: ${gender}">${print(branch)}</branch>`,
    );
    return `<translation id="${escape(id)}">${branches.length > 1 ? branches.join('') : print(parts)}</translation>\n`;
  });
  return `${DECLARATION}\n<translationbundle lang="${language}">\n${lines.join('')}</translationbundle>\n`;
}
