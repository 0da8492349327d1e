import {Syntax} from '../analysis/syntax.js';
import {extractMessages, type Message} from './extract.js';

export interface FileMessages {
  syntax: Syntax;
  messages: Message[];
}

/** The messages of each of `sources` (texts by path) that uses any. */
export function collectMessages(
  sources: Map<string, string>,
  project: string | undefined,
): FileMessages[] {
  return [...sources]
    .filter(([, text]) => /getMsg|declareIcuTemplate/.test(text))
    .map(([file, text]) => new Syntax(file, text))
    .map((syntax) => ({syntax, messages: extractMessages(syntax, project)}));
}
