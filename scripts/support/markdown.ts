import fs from 'node:fs';
import {writeWhole} from '../../build/output.js';
import {inProject} from './paths.js';

/** Replaces what stands between `<!-- name -->` and `<!-- /name -->` in a page, for each name of `sections`. */
export function fillSections(page: string, sections: Record<string, string>): void {
  let text = fs.readFileSync(inProject(page), 'utf8');
  for (const [name, contents] of Object.entries(sections)) {
    const marked = new RegExp(`(<!-- ${name} -->\n)[^]*?(<!-- /${name} -->)`);
    if (!marked.test(text)) throw new Error(`${page} has no section ${name}.`);
    text = text.replace(
      marked,
      (_old, open: string, close: string) => `${open}${contents.trim()}\n${close}`,
    );
  }
  writeWhole(page, text);
}
