/** Compares what each namespace loads in our tree and in the original's. */
import {parentOf} from '../../build/sources.js';
import {ORIGINAL, ROOT} from './paths.js';
import {filesFor, readTree} from './tree.js';

/** The original's pairs of a namespace and another that it loads, among those that we have, and the ones that our tree lacks. */
export function loadPairs(): {total: number; missing: Array<[string, string]>} {
  const [ours, original] = [ROOT, ORIGINAL].map(readTree);
  const loaded = (tree: typeof ours, name: string) =>
    new Set(filesFor(tree, [name]).flatMap(({provides}) => provides));
  // A member, such as goog.Uri.QueryData, has a file that only names what its parent's holds.
  const isMember = (name: string) =>
    ours.get(name)!.file.endsWith(`.${name.slice(name.lastIndexOf('.') + 1).toLowerCase()}.js`) &&
    ours.get(name)!.requires.includes(parentOf(name));
  const isCounted = (name: string) => ours.has(name) && !name.includes('_');
  let total = 0;
  const missing: Array<[string, string]> = [];
  for (const name of [...original.keys()].filter(isCounted)) {
    const mine = loaded(ours, name);
    for (const other of loaded(original, name)) {
      if (other === name || !isCounted(other)) continue;
      total++;
      if (!mine.has(other) && !(isMember(other) && mine.has(parentOf(other))))
        missing.push([name, other]);
    }
  }
  return {total, missing};
}
