/** One release of CLDR, and how Closure's locale names map to its own. */
import fs from 'node:fs';
import path from 'node:path';
import {CALENDARS} from './overrides.js';
import {fetchPackage, readJson, type Json} from './packages.js';
import {disguised, PSEUDO_LOCALES} from './pseudo-locales.js';
import {mapValues} from './table.js';

/** Closure's names that CLDR has retired, or spells with a script. */
const ALIASES: Record<string, string> = {
  ckb_Arab: 'ckb',
  ckb_Arab_IQ: 'ckb-IQ',
  ckb_Arab_IR: 'ckb-IR',
  in: 'id',
  iw: 'he',
  mo: 'ro',
  sh: 'sr-Latn',
  tl: 'fil',
  zh_HK: 'zh-Hant-HK',
  zh_TW: 'zh-Hant-TW',
};

export class Cldr {
  private readonly files = new Map<string, Json>();

  constructor(readonly version: string) {}

  private folder(kind: string): string {
    return fetchPackage(kind === 'core' ? 'cldr-core' : `cldr-${kind}-full`, this.version);
  }

  /** A file of `cldr-core`, such as "supplemental/weekData". */
  core(file: string): Json {
    if (!this.files.has(file)) this.files.set(file, readJson(this.folder('core'), `${file}.json`));
    return this.files.get(file);
  }

  supplemental(file: string): Json {
    return this.core(`supplemental/${file}`).supplemental;
  }

  /** A file about one locale, or undefined if the package `kind` has none for exactly that tag. */
  main(kind: string, tag: string, file: string): Json {
    const where = path.join(this.folder(kind), 'main', tag, `${file}.json`);
    return fs.existsSync(where) ? readJson(where).main[tag] : undefined;
  }

  /** What a locale has where it says nothing. */
  readonly root = new Locale(this, 'und');

  locale(name: string): Locale {
    return new Locale(this, name);
  }
}

export class Locale {
  /** The name in BCP 47's form. */
  readonly tag: string;
  readonly language: string;
  /** The region that the name states. */
  readonly statedRegion: string | undefined;
  private readonly files = new Map<string, Json>();

  constructor(
    readonly cldr: Cldr,
    readonly name: string,
  ) {
    this.tag = ALIASES[name] ?? name.replaceAll('_', '-');
    this.language = this.tag.split('-')[0];
    this.statedRegion = /-([A-Z]{2}|\d{3})\b/.exec(this.tag)?.[1];
  }

  /** The tag, then each shorter one. */
  get fallbacks(): string[] {
    return this.tag.split('-').map((_, i, parts) => parts.slice(0, parts.length - i).join('-'));
  }

  isIn(languages: Set<string> | undefined): boolean {
    return this.fallbacks.some((tag) => languages?.has(tag));
  }

  /** The stated region, or else the likely one. */
  get region(): string {
    const {likelySubtags} = this.cldr.supplemental('likelySubtags');
    const likely: string = this.fallbacks.map((tag) => likelySubtags[tag]).find(Boolean) ?? '001';
    const stated = this.tag in PSEUDO_LOCALES ? undefined : this.statedRegion;
    return stated ?? likely.split('-').at(-1)!;
  }

  /** The packages hold resolved data, and leave out only the locales that equal their parent. */
  read(kind: string, file: string): Json {
    if (!this.files.has(file)) {
      let found: Json;
      for (const tag of [...this.fallbacks, 'und']) found ??= this.cldr.main(kind, tag, file);
      const disguise = PSEUDO_LOCALES[this.tag];
      if (disguise) found = disguised(found, this.cldr.main(kind, 'en', file), disguise);
      this.files.set(file, found);
    }
    return this.files.get(file);
  }

  get calendar(): Json {
    const {gregorian} = this.read('dates', 'ca-gregorian').dates.calendars;
    const changes = mapValues(CALENDARS.get(this.name) ?? {}, (own, key) => ({
      ...gregorian[key],
      ...own,
    }));
    return {...gregorian, ...changes};
  }

  get numbers(): Json {
    return this.read('numbers', 'numbers').numbers;
  }

  /** The ten digits of the default numbering system. */
  get digits(): string[] {
    const {numberingSystems} = this.cldr.supplemental('numberingSystems');
    return [...numberingSystems[this.numberingSystem]._digits];
  }

  get numberingSystem(): string {
    // Arabic that names no country is read in many, so it takes the digits that all of them know.
    return /^ar(-001|-XB)?$/.test(this.tag) ? 'latn' : this.numbers.defaultNumberingSystem;
  }
}
