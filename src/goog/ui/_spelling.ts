/** @fileoverview The parts of the spell checkers that need no checker. */

import {NodeType} from '../dom/nodetype.js';
import type {BrowserEvent} from '../events/browserevent.js';
import {KeyCodes} from '../events/keycodes.js';
import {Coordinate} from '../math/coordinate.js';
import {SPLIT_REGEX} from '../spell/spellcheck.js';

/** Which way to go among the marked words. */
export enum Direction {
  PREVIOUS = 0,
  NEXT = 1,
}

/** Whether a text has been gone through, or has words left for another batch. */
export enum AsyncResult {
  PENDING = 1,
  DONE = 2,
}

/** Steps through the words of a text. */
export class WordReader {
  /** The word that `advance` came to. It is empty where the text starts with a gap. */
  word: string = '';
  private readonly source: string;
  private readonly pattern: RegExp = new RegExp(SPLIT_REGEX.source, 'g');
  private wordStart: number = 0;
  private taken: number = 0;

  constructor(source: string) {
    this.source = source;
  }

  /** False at the end of the text. */
  advance(): boolean {
    this.wordStart = this.pattern.lastIndex;
    if (this.wordStart >= this.source.length) return false;
    this.word = this.pattern.exec(this.source)![1];
    return true;
  }

  /** The text since the last call, up to the word or the end. The word itself is passed over. */
  takeUpToWord(): string {
    const before = this.source.slice(this.taken, this.wordStart);
    this.taken = this.wordStart + this.word.length;
    return before;
  }
}

export const isText = (node: Node | null): boolean => node?.nodeType == NodeType.TEXT;

/** Replaces an element with its children. */
export function unwrap(element: Node): void {
  const parent = element.parentNode!;
  while (element.firstChild) parent.insertBefore(element.firstChild, element);
  parent.removeChild(element);
}

/** Replaces an element with its text, joined to any text on either side. */
export function dissolve(element: Element): void {
  const {previousSibling, nextSibling, textContent} = element;
  const before = isText(previousSibling) ? (previousSibling as Text) : null;
  const after = isText(nextSibling) ? (nextSibling as Text) : null;
  if (before) {
    before.appendData(textContent + (after ? after.data : ''));
    after?.remove();
  } else if (after) after.insertData(0, textContent!);
  else return unwrap(element);
  element.remove();
}

/** The middle of an element, in its own viewport. */
export function centerOf(element: Element): Coordinate {
  const {left, top, width, height} = element.getBoundingClientRect();
  return new Coordinate(left + width / 2, top + height / 2);
}

/** Control with Left or Right goes from word to word, and Down suggests. Tells whether the key was used. */
export function handleWordKey(
  event: BrowserEvent,
  navigate: (direction: Direction) => boolean,
  suggest: () => boolean,
): boolean {
  const {keyCode, ctrlKey} = event;
  let isUsed = false;
  if (keyCode == KeyCodes.DOWN) isUsed = suggest();
  else if (ctrlKey && keyCode == KeyCodes.RIGHT) isUsed = navigate(Direction.NEXT);
  else if (ctrlKey && keyCode == KeyCodes.LEFT) isUsed = navigate(Direction.PREVIOUS);
  if (isUsed) event.preventDefault();
  return isUsed;
}
