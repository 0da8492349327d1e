// Each namespace by itself, with nothing loaded but what it requires.
import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';
import {readSources, withImports} from '../build/sources.ts';
import {loadPairs} from '../scripts/support/load-pairs.ts';
import {PROVIDERS} from '../scripts/support/namespaces.ts';
import {ORIGINAL, ROOT} from '../scripts/support/paths.ts';
import {filesFor, isolatedLibrary, readTree} from '../scripts/support/tree.ts';

/** What a realm that has loaded only `name` holds under that name. */
function loadAlone(name) {
  const goog = vm.runInNewContext(isolatedLibrary(ROOT, [name]));
  return goog.module.get(name) ?? goog.getObjectByName(name, {goog});
}

describe('the built tree', () => {
  const [ours, original] = [ROOT, ORIGINAL].map(readTree);
  const loadedBy = (name) => filesFor(ours, [name]).flatMap(({provides}) => provides);

  it('loads each namespace alone, with no DOM', () => {
    expect([...PROVIDERS.keys()].filter((name) => loadAlone(name) == null)).toEqual([]);
  });

  it("has every namespace of the original but its own tests' fixtures", () => {
    const lacking = [...original].filter(([name]) => !ours.has(name));
    const files = lacking.map(([, {file}]) => path.basename(file));
    expect(files.filter((file) => !/test|_perf/.test(file))).toEqual([]);
  });

  it("replaces the original's files whole, and at their paths", () => {
    const replaced = [
      ...new Set([...PROVIDERS.keys()].flatMap((name) => original.get(name) ?? [])),
    ];
    expect(replaced.flatMap(({provides}) => provides).filter((name) => !ours.has(name))).toEqual(
      [],
    );
    expect(
      replaced
        .map(({file}) => path.relative(ORIGINAL, file))
        .filter((file) => !fs.existsSync(path.join(ROOT, file))),
    ).toEqual([]);
  });

  it("loads at least 98% of what each of the original's namespaces loads", () => {
    const {total, missing} = loadPairs();
    expect(total).toBeGreaterThan(9000);
    expect(missing.length / total).toBeLessThanOrEqual(0.02);
  });

  it('keeps DOM and html files out of the ES modules of goog.string and goog.Promise', () => {
    const sources = readSources();
    const imported = ['goog.string', 'goog.Promise'].flatMap((name) =>
      withImports(sources, PROVIDERS.get(name).path),
    );
    expect(imported.filter(({path}) => /^src\/goog\/(dom|html)\//.test(path))).toEqual([]);
  });

  it("loads a namespace's close family, which programs use without requiring it", () => {
    const families = {
      'goog.Uri': ['goog.uri.utils'],
      'goog.events': ['goog.events.EventType', 'goog.events.BrowserEvent'],
      'goog.dom': ['goog.dom.TagName', 'goog.dom.NodeType'],
      'goog.net.XhrIo': ['goog.net.EventType', 'goog.net.ErrorCode'],
    };
    for (const [name, family] of Object.entries(families))
      expect(loadedBy(name)).toEqual(jasmine.arrayContaining(family));
  });
});
