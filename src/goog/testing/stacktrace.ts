/**
 * @fileoverview Stack traces in one format, whichever engine made them.
 * @provide goog.testing.stacktrace
 * @provide goog.testing.stacktrace.Frame
 * @sideEffects
 */

import {exportSymbol} from '../../base/base.js';

const V8_FRAME =
  /^ {4}at(?: (?:((?:new )?(?:\[object Object\]|[\w$]+(?:\.[\w$]+)*))\.)?((?:new )?(?:[\w$]+|<anonymous>))(?: \[as ([\w$]+)\])?)? (?:\((?:unknown source|native)\)|\((.+)\)|(.+))$/;
const GECKO_FRAME =
  /^([\w$]+(?:\.[\w$]+)*)?(?:\(.*\))?@(?::0|((?:https?|file):\/\/[^\s)]+|javascript:.*))$/;
const ENTITIES: {[char: string]: string} = {'&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;'};

let deobfuscate: ((name: string) => string) | null = null;

const escapeHtml = (text: string): string => text.replace(/[&<>"]/g, (char) => ENTITIES[char]);
const showName = (name: string): string => escapeHtml(deobfuscate ? deobfuscate(name) : name);

/** One call in a stack. */
export class Frame {
  private readonly owner: string;
  private readonly functionName: string;
  private readonly alias: string;
  private readonly place: string;

  /** Each part may be empty. `path` is the file, with its line and column. */
  constructor(context: string, name: string, alias: string, path: string) {
    this.owner = context;
    this.functionName = name;
    this.alias = alias;
    this.place = path;
  }

  /** The function's name, or the empty string. */
  getName(): string {
    return this.functionName;
  }

  /** Tells whether the frame names nothing that a reader could look up. */
  isAnonymous(): boolean {
    return !this.functionName || this.owner === '[object Object]';
  }

  /** `owner.name [as alias] at path`, escaped as HTML. */
  toCanonicalString(): string {
    return (
      (this.owner && `${escapeHtml(this.owner)}.`) +
      (this.functionName ? showName(this.functionName) : 'anonymous') +
      (this.alias && ` [as ${showName(this.alias)}]`) +
      (this.place && ` at ${escapeHtml(this.place)}`)
    );
  }
}

function parseFrame(line: string): Frame | null {
  const v8 = V8_FRAME.exec(line);
  if (v8) return new Frame(v8[1] || '', v8[2] || '', v8[3] || '', v8[4] || v8[5] || '');
  const gecko = GECKO_FRAME.exec(line);
  return gecko && new Frame('', gecko[1] || '', '', gecko[2] || '');
}

/** Leaves out the assertion's own frames at the top, and the anonymous ones at the bottom. */
function print(frames: Array<Frame | null>): string {
  while (frames[frames.length - 1]?.isAnonymous()) frames.pop();
  return frames
    .slice(frames.findIndex((frame) => frame?.getName() === '_assert') + 1)
    .map((frame) => `> ${frame ? frame.toCanonicalString() : '(unknown)'}\n`)
    .join('');
}

/** Sets the function that turns a compiled name back into the source's. It is also a global. */
export function setDeobfuscateFunctionName(lookUp: (name: string) => string): void {
  deobfuscate = lookUp;
}

/** Rewrites an error's `stack` as lines of HTML that start with `> `. */
export function canonicalize(stack: string): string {
  return print(stack.trimEnd().split('\n').map(parseFrame));
}

function frameOfCallSite(site: any): Frame {
  const file = site['getFileName']();
  const path = file ? `${file}:${site['getLineNumber']()}:${site['getColumnNumber']()}` : 'unknown';
  return new Frame('', site['getFunctionName']() || 'unknown', '', path);
}

/** The current stack, in the format of `canonicalize`. */
export function get(): string {
  // With `Error.prepareStackTrace`, V8 may give its call sites.
  const error: {[name: string]: any} = new Error();
  const stack = error['stack'] || '';
  return Array.isArray(stack) ? print(stack.map(frameOfCallSite)) : canonicalize(String(stack));
}

exportSymbol('setDeobfuscateFunctionName', setDeobfuscateFunctionName);
