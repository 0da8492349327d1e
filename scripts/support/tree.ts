/** Reads a built Closure-shaped package, ours or the original, through its deps.js. */
import fs from 'node:fs';
import path from 'node:path';
import {wrapModule} from '../../src/base/module-wrapper.js';

export interface TreeFile {
  file: string;
  provides: string[];
  requires: string[];
  isModule: boolean;
}

/** The file behind each namespace of the package at `root`. */
export function readTree(root: string): Map<string, TreeFile> {
  const tree = new Map<string, TreeFile>();
  const folder = path.join(root, 'closure/goog');
  const addDependency = (
    file: string,
    provides: string[],
    requires: string[],
    flags?: {module?: string},
  ) => {
    const entry = {
      file: path.join(folder, file),
      provides,
      requires,
      isModule: flags?.module === 'goog',
    };
    for (const name of provides) tree.set(name, entry);
  };
  new Function('goog', fs.readFileSync(path.join(folder, 'deps.js'), 'utf8'))({addDependency});
  return tree;
}

/** The files that `namespaces` need, each after its own. Unknown namespaces are passed over. */
export function filesFor(
  tree: Map<string, TreeFile>,
  namespaces: string[],
  seen = new Set<TreeFile>(),
): TreeFile[] {
  return namespaces.flatMap((name) => {
    const entry = tree.get(name);
    return !entry || seen.has(entry)
      ? []
      : [...filesFor(tree, entry.requires, seen.add(entry)), entry];
  });
}

/** Statements that give a global name to each of `namespaces` that is a module without one. */
export const exposeModules = (namespaces: string[]): string => `
for (const name of ${JSON.stringify(namespaces)}) {
  const [exported, existing] = [goog.module.get(name), goog.getObjectByName(name)];
  if (exported !== existing) existing ? Object.assign(existing, exported) : goog.exportSymbol(name, exported);
}`;

/** An expression whose value is a new `goog`, with `namespaces` loaded, that leaves no global `goog` behind. */
export function isolatedLibrary(root: string, namespaces: string[]): string {
  const tree = readTree(root);
  const scripts = filesFor(tree, namespaces).map(({file, isModule}) => {
    const code = fs.readFileSync(file, 'utf8');
    return isModule ? wrapModule(code) : `(function() {${code}\n})();`;
  });
  return `(function() {
var goog = (this.goog = {});
this.CLOSURE_NO_DEPS = true;
${fs.readFileSync(path.join(root, 'closure/goog/base.js'), 'utf8')}
${scripts.join('\n')}
${exposeModules(namespaces.filter((name) => tree.has(name)))}
delete this.goog;
return goog;
}).call(globalThis)`;
}
