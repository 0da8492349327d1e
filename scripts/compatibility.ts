/** Regenerates docs/differences.md from the specs, and docs/coverage.md by reflection. */
import fs from 'node:fs';
import {pathToFileURL} from 'node:url';
import {calleeOf, stringValue, Syntax, walk} from '../src/cli/analysis/syntax.js';
import {inSuite} from './conformance/specs.js';
import {coverageReport} from './coverage.js';
import {fillSections} from './support/markdown.js';
import {inProject} from './support/paths.js';

/** The kind and the sentence of each `difference` in a spec file. */
function differencesIn(file: string): Array<{kind: string; sentence: string; file: string}> {
  const path = inProject('conformance', file);
  const syntax = new Syntax(path, fs.readFileSync(path, 'utf8'));
  const found: ReturnType<typeof differencesIn> = [];
  walk(syntax.tree, ({node}) => {
    if (node.type !== 'CallExpression' || calleeOf(node) !== 'difference') return;
    const [kind, sentence] = node.arguments.map(stringValue);
    if (!kind || !sentence)
      throw new Error(
        `${file}:${syntax.placeOf(node.start).line}: give the kind and the sentence as plain strings.`,
      );
    found.push({kind, sentence, file});
  });
  return found;
}

async function differenceTables(): Promise<string> {
  const {KINDS} = (await import(pathToFileURL(inProject('conformance/support/kinds.js')).href)) as {
    KINDS: Record<string, string>;
  };
  const differences = inSuite('**/*.spec.js').flatMap(differencesIn);
  const sections = Object.entries(KINDS).map(([kind, summary]) => {
    const rows = differences
      .filter((difference) => difference.kind === kind)
      .map(
        ({sentence, file}) =>
          `| ${sentence.replaceAll('|', '\\|')} | [${file.replace(/\..*/, '')}](../conformance/${file}) |\n`,
      );
    return rows.length
      ? `## ${kind}\n\n${summary}\n\n| in Reclosure | spec |\n|---|---|\n${rows.join('')}`
      : '';
  });
  return sections.filter(Boolean).join('\n');
}

fillSections('docs/coverage.md', {coverage: await coverageReport()});
fillSections('docs/differences.md', {differences: await differenceTables()});
