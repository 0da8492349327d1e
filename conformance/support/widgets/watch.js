// Sees what a subclass and a listener would see of an object.
import {isPublic} from '../trace.js';
import {withoutCounters} from './markup.js';

/** The plumbing of `goog.events` and `goog.Disposable`, which has specs of its own. */
const PLUMBING =
  /^((un)?listen(Once|ByKey)?|(get|has|removeAll)Listeners?|getParentEventTarget|registerDisposable|addOnDisposeCallback|isDisposed|getHandler|toString)$/;

/** Methods that only answer. An override must be reached, but how often makes no difference. */
const QUERY = /^(get|is|has|can|was|should|indexOf|forEach|pointerEventsEnabled)/;

function methodsOf(object) {
  const names = new Set();
  for (let up = object; (up = Object.getPrototypeOf(up)) !== Object.prototype;) {
    for (const [name, {value}] of Object.entries(Object.getOwnPropertyDescriptors(up)))
      if (typeof value === 'function' && isPublic(name) && !PLUMBING.test(name)) names.add(name);
  }
  return names;
}

export class Watcher {
  /** The watched objects, with their names. */
  names = new Map();
  /** The names of their methods. */
  methods = new Set();
  #undo = [];
  #log = [];
  #queries = new Set();

  /** `ignored` are the names of methods and events to leave out. With `known`, only those methods count. */
  constructor(ignored, known) {
    this.ignored = ignored;
    this.known = known;
  }

  /** Overrides every method of `object`, which it returns, with one that notes the call. */
  watch = (object, name = `#${this.names.size}`) => {
    if (this.names.has(object)) return object;
    this.names.set(object, name);
    for (const method of methodsOf(object)) {
      if (this.known && !this.known.has(method)) continue;
      this.methods.add(method);
      const own = Object.getOwnPropertyDescriptor(object, method);
      const real = object[method];
      object[method] = (...args) => (this.#note(name, method, args), real.apply(object, args));
      this.#undo.push(() => (own ? (object[method] = real) : delete object[method]));
    }
    return object;
  };

  /** A value in words that are the same for both libraries. */
  describe = (value) => {
    if (typeof value === 'string') return JSON.stringify(withoutCounters(value));
    if (Object(value) !== value) return String(value);
    if (Array.isArray(value)) return `[${value.map(this.describe)}]`;
    if (value instanceof Node) return `<${value.nodeName}>`;
    return (
      this.names.get(value) ??
      (typeof value.type === 'string' ? `${value.type} event` : typeof value)
    );
  };

  /** What has been noted since the last time: calls and events in order, and the queries that were reached. */
  take() {
    const noted = {log: this.#log, queries: this.#queries};
    [this.#log, this.#queries] = [[], new Set()];
    return noted;
  }

  stop() {
    this.#undo.splice(0).forEach((restore) => restore());
  }

  #note(name, method, args) {
    if (this.ignored.includes(method) || method === 'dispatchEvent') return;
    if (method === 'fireListeners') {
      const [type, isCapture, {target}] = args;
      if (isCapture && !this.ignored.includes(type))
        this.#log.push(`${name} hears ${type} from ${this.describe(target)}`);
    } else if (QUERY.test(method)) {
      this.#queries.add(`${name}.${method}`);
    } else {
      const given = args.slice(0, args.findLastIndex((arg) => arg != null) + 1);
      this.#log.push(`${name}.${method}(${given.map(this.describe).join(', ')})`);
    }
  }
}
