/** Lays the emitted code out for reading: it is what people step through. */
import * as prettier from 'prettier';
import {cached, hashOfFiles} from '../cache.js';
import {Script} from './script.js';

/** TypeScript's printer drops blank lines; this puts one before each documented statement. */
function separateStatements(code: string): string {
  const script = new Script(code);
  for (const statement of script.tree.body) {
    const guarded = statement.type === 'IfStatement' ? statement.consequent : undefined;
    for (const node of guarded?.type === 'BlockStatement' ? guarded.body : [statement]) {
      const doc = script.docOf(node);
      if (doc) script.edits.appendLeft(doc.start, '\n\n');
    }
  }
  return script.toString();
}

const VERSION = prettier.version + hashOfFiles('build/passes/format.ts');

export const format = (code: string): Promise<string> =>
  cached([VERSION, code], () =>
    prettier.format(separateStatements(code), {
      parser: 'babel',
      printWidth: 100,
      singleQuote: true,
      bracketSpacing: false,
      // Quotes tell the compiler not to rename a key.
      quoteProps: 'preserve',
      trailingComma: 'es5',
    }),
  );
