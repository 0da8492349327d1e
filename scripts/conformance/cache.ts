/** Remembers the spec files that have held on the original, which does not change. */
import {createHash, randomUUID} from 'node:crypto';
import fs from 'node:fs';
import path from 'node:path';
import {globSync} from 'tinyglobby';
import {inProject, ORIGINAL, ROOT} from '../support/paths.js';
import type {Outcome} from '../support/report.js';
import {inSuite, type Spec} from './specs.js';

export const CACHE = inProject('node_modules/.cache/reclosure/conformance');

const hashOf = (...parts: unknown[]) =>
  createHash('sha256').update(JSON.stringify(parts)).digest('hex');

export class OriginalResults {
  private readonly surroundings: string;

  /** `engine` is the platform and its version. */
  constructor(
    private readonly folder: string,
    suite: string,
    engine: string,
  ) {
    const runner = [
      'scripts/{conformance,webdriver}/*',
      'scripts/support/{chromium,server,tree}.ts',
    ];
    const files = [
      path.join(ORIGINAL, 'package.json'),
      // This stands for Jasmine, fast-check, Playwright and whatever a route imports.
      inProject('package-lock.json'),
      ...['boot', 'engines'].map((name) => inProject(`conformance/support/${name}.js`)),
      ...globSync(runner, {cwd: ROOT, absolute: true}).sort(),
      ...inSuite('**/*.routes.js', suite).map((file) => path.join(suite, file)),
    ];
    const {locale, timeZone} = Intl.DateTimeFormat().resolvedOptions();
    const texts = files.map((file) => fs.readFileSync(file, 'utf8'));
    this.surroundings = hashOf(engine, locale, timeZone, texts);
  }

  /** A spec's script includes its helpers. */
  private fileOf({script, namespaces}: Spec): string {
    return path.join(this.folder, `${hashOf(this.surroundings, script, namespaces)}.json`);
  }

  get(spec: Spec): Outcome | undefined {
    try {
      return JSON.parse(fs.readFileSync(this.fileOf(spec), 'utf8')) as Outcome;
    } catch {
      return undefined;
    }
  }

  /** Other runs may read the folder at any time, so an entry appears whole. */
  set(spec: Spec, outcome: Outcome): void {
    const draft = path.join(this.folder, `${randomUUID()}.tmp`);
    fs.mkdirSync(this.folder, {recursive: true});
    fs.writeFileSync(draft, JSON.stringify(outcome));
    fs.renameSync(draft, this.fileOf(spec));
  }
}
