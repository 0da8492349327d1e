/**
 * @fileoverview What is known of the spelling of words, and asking about the rest.
 * @provide goog.spell.SpellCheck = SpellCheck
 * @provide goog.spell.SpellCheck.WordChangedEvent
 */

import {Event as GoogEvent} from '../events/event.js';
import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import {Timer} from '../timer/timer.js';

/** The events of a `SpellCheck`. */
export enum EventType {
  /** No word is waiting for an answer. */
  READY = 'ready',
  /** The lookup failed. */
  ERROR = 'error',
  WORD_CHANGED = 'wordchanged',
}

/** What is known of a word. */
export enum WordStatus {
  UNKNOWN = 0,
  VALID = 1,
  INVALID = 2,
  IGNORED = 3,
  /** Only for showing a word that the user has replaced. It is never stored. */
  CORRECTED = 4,
}

/** The places in a stored verdict. */
export enum CacheIndex {
  STATUS = 0,
  SUGGESTIONS = 1,
}

/** The characters between words, as the inside of a regular expression's class. */
export const WORD_BOUNDARY_CHARS: string = '\t\r\n\u00A0 !"#$%&()*+,-./\\\\:;<=>?@\\[\\]^_`{|}~';

/** Matches one character between words. */
export const WORD_BOUNDARY_REGEX: RegExp = new RegExp(`[${WORD_BOUNDARY_CHARS}]`);

/** Matches a word and the gap after it, either of which may be empty. */
export const SPLIT_REGEX: RegExp = new RegExp(
  `([^${WORD_BOUNDARY_CHARS}]*)([${WORD_BOUNDARY_CHARS}]*)`,
);

/** Asks about words, then calls `answer` on `checker` with rows of word, status and suggestions, or null for a failure. */
type Lookup = (words: string[], checker: SpellCheck, answer: Function) => any;

type Verdict = [WordStatus, string[]];

/** How long single words are gathered before they are looked up, in milliseconds. */
const GATHERING_TIME = 100;

/** By language, then by word. All checkers share it. */
const verdictsByLanguage = new Map<string, Map<string, Verdict>>();

/** Says that a word has a new status. */
export class WordChangedEvent extends GoogEvent {
  /** The word. */
  word: string;
  /** Its status now. */
  status: WordStatus;

  constructor(target: SpellCheck | null, word: string, status: WordStatus) {
    super(EventType.WORD_CHANGED, target);
    this.word = word;
    this.status = status;
  }
}

/** Answers at once for the words that it knows, and looks the others up in batches, one at a time. */
export class SpellCheck extends GoogEventTarget {
  private lookup: Function | null;
  private language: string = '';
  private verdicts!: Map<string, Verdict>;
  private readonly unknown: Set<string> = new Set();
  private timer: number = 0;
  private isAsking: boolean = false;

  constructor(lookup?: Lookup, language?: string) {
    super();
    this.lookup = lookup || null;
    this.setLanguage(language);
  }

  /** Sets the function that asks about words. */
  setLookupFunction(lookup: Lookup | null): void {
    this.lookup = lookup;
  }

  /** The language, or the empty string. */
  getLanguage(): string {
    return this.language;
  }

  /** Sets the language. Each has its own verdicts. */
  setLanguage(language?: string): void {
    const name = (this.language = language || '');
    if (!verdictsByLanguage.has(name)) verdictsByLanguage.set(name, new Map());
    this.verdicts = verdictsByLanguage.get(name)!;
  }

  /** Looks up the new words of a text. `READY` follows. */
  checkBlock(text: string): void {
    text.split(WORD_BOUNDARY_REGEX).forEach((word) => this.statusOf(word));
    this.processPending();
  }

  /** What is known of a word. If nothing is, it is looked up shortly. */
  checkWord(word: string): WordStatus {
    const status = this.statusOf(word);
    if (status == WordStatus.UNKNOWN) this.askSoon();
    return status;
  }

  /** Sends `READY` once no word is waiting, which may be at once. */
  processPending(): void {
    if (!this.unknown.size) this.dispatchEvent(EventType.READY);
    else if (!this.timer && !this.isAsking) this.ask();
  }

  /** Stores a verdict, and sends `WORD_CHANGED`. */
  setWordStatus(word: string, status: WordStatus, suggestions?: string[] | null): void {
    this.verdicts.set(word, [status, suggestions || []]);
    this.unknown.delete(word);
    this.dispatchEvent(new WordChangedEvent(this, word, status));
  }

  /** The suggestions for a word that is known to be wrong. A new word is looked up shortly. */
  getSuggestions(word: string): string[] {
    const verdict = this.verdicts.get(word);
    if (!verdict) this.checkWord(word);
    return verdict?.[CacheIndex.STATUS] == WordStatus.INVALID
      ? verdict[CacheIndex.SUGGESTIONS]
      : [];
  }

  /** Drops the lookup that is yet to start. */
  protected override disposeInternal(): void {
    this.stopTimer();
    super.disposeInternal();
  }

  /** Also queues a new word. */
  private statusOf(word: string): WordStatus {
    if (!word) return WordStatus.INVALID;
    const verdict = this.verdicts.get(word);
    if (!verdict) this.unknown.add(word);
    return verdict ? verdict[CacheIndex.STATUS] : WordStatus.UNKNOWN;
  }

  private askSoon(): void {
    if (this.timer || this.isAsking || this.isDisposed()) return;
    this.timer = Timer.callOnce(() => {
      this.timer = 0;
      this.ask();
    }, GATHERING_TIME);
  }

  private stopTimer(): void {
    if (this.timer) Timer.clear(this.timer);
    this.timer = 0;
  }

  private ask(): void {
    const lookup = this.lookup;
    if (!lookup) throw new Error('No lookup function provided for spell checker.');
    if (!this.unknown.size) return this.processPending();
    this.isAsking = true;
    lookup(Array.from(this.unknown), this, (rows: any[][] | null) => this.takeAnswer(rows));
  }

  private takeAnswer(rows: any[][] | null): void {
    rows?.forEach((row) => this.setWordStatus(row[0], row[1], row[2]));
    this.isAsking = false;
    if (!rows) {
      this.stopTimer();
      this.dispatchEvent(EventType.ERROR);
    } else if (this.unknown.size) this.askSoon();
    else this.dispatchEvent(EventType.READY);
  }
}
