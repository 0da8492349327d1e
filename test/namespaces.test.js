// Each namespace by itself, with nothing loaded but what it requires.
import fs from 'node:fs';
import path from 'node:path';
import vm from 'node:vm';
import {PROVIDERS} from '../scripts/support/namespaces.ts';
import {ORIGINAL, ROOT} from '../scripts/support/paths.ts';
import {filesFor, isolatedLibrary, readTree} from '../scripts/support/tree.ts';

describe('the built tree', () => {
  const [ours, original] = [ROOT, ORIGINAL].map(readTree);
  const loadedBy = (name) => filesFor(ours, [name]).flatMap(({provides}) => provides);

  it('loads each namespace alone, with no DOM', () => {
    const failing = [...PROVIDERS.keys()].filter(
      (name) => vm.runInNewContext(isolatedLibrary(ROOT, [name])).module.get(name) == null,
    );
    expect(failing).toEqual([]);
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

  it('keeps DOM and html files out of goog.string and goog.Promise', () => {
    expect(
      ['goog.string', 'goog.Promise']
        .flatMap(loadedBy)
        .filter((name) => /^(goog|reclosure\.internal)\.(dom|html)\b/.test(name)),
    ).toEqual([]);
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
