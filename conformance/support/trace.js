// Compares which overrides and stubs the two libraries reach, by watching every public function.

/** Leads out of the library. */
const OPAQUE = ['goog.global', 'goog.Timer.defaultTimerObject'];
const NOT_MEMBERS = ['arguments', 'base', 'caller', 'constructor'];
export const isPublic = (key) => /^[a-z]\w*(?<!_)$/i.test(key) && !NOT_MEMBERS.includes(key);

/** Their results follow from their arguments alone, so nobody stubs them to steer other code. */
const PURE =
  /^goog\.(\w+$(?<!\.(dispose|disposeAll|now))|(array|asserts|collections|functions|iter|math|object|reflect|string|structs|uri\.utils)\.)/;

/** `[owner, key, name]` for each public function and method under `owner`. Constructors are left alone. */
function* functionsIn(owner, path, seen = new Set()) {
  if (seen.has(owner) || OPAQUE.includes(path)) return;
  seen.add(owner);
  for (const key of Object.getOwnPropertyNames(owner)) {
    if (!isPublic(key)) continue;
    const {value, writable} = Object.getOwnPropertyDescriptor(owner, key);
    const isFunction = typeof value === 'function';
    const isNamespace = value && Object.getPrototypeOf(value) === Object.prototype;
    if (isFunction || isNamespace || (key === 'prototype' && value))
      yield* functionsIn(value, `${path}.${key}`, seen);
    if (isFunction && writable && /^[a-z]/.test(key)) yield [owner, key, `${path}.${key}`];
  }
}

const namespaceOf = (name) => name.replace(/(\.prototype)?\.\w+$/, '');

/** Whether a program could count on seeing `call`: in its override of a method, or in its stub of a function. */
function isObservable({name, self, caller, root}) {
  // The objects that the library makes for itself are its own affair.
  if (name.includes('.prototype.')) return [root.self, ...root.args].includes(self);
  return !PURE.test(name) && namespaceOf(name) !== namespaceOf(caller?.name ?? '');
}

/**
 * Tells `note` of each call of a public function of `lib`, as `{name, caller, root, isObservable}`,
 * until the function that it gives is called. `root` is the outermost of the calls that are under way.
 */
export function watchCalls(lib, note) {
  let current;
  const undo = [...functionsIn(lib, 'goog')].map(([owner, key, name]) => {
    const real = owner[key];
    owner[key] = new Proxy(real, {
      apply(_real, self, args) {
        const call = (current = {name, self, args, caller: current});
        call.root = call.caller?.root ?? call;
        try {
          call.isObservable = isObservable(call);
          note(call);
          return Reflect.apply(real, self, args);
        } finally {
          current = call.caller;
        }
      },
    });
    return () => (owner[key] = real);
  });
  return () => undo.forEach((restore) => restore());
}

/** A method goes by its own name, since the libraries may declare it on different classes. */
const shortName = (name) => name.replace(/^.*\.prototype\./, '#');

/**
 * The overrides and stubs that the synchronous `scenario(lib)` would reach, in order. For `agree`,
 * where a subclass counts on the number and the order of the calls too.
 */
export function callsDuring(lib, scenario) {
  return record(lib, scenario)
    .filter((call) => call.isObservable)
    .map(({name}) => shortName(name));
}

function record(lib, scenario) {
  const calls = [];
  const stop = watchCalls(lib, (call) => calls.push(call));
  try {
    scenario(lib);
  } finally {
    stop();
  }
  return calls;
}

const edgeOf = ({root, name}) => `${shortName(root.name)} > ${shortName(name)}`;

/**
 * A spec for a `*.diff.js` file: during the synchronous `scenario(lib)`, each function of ours that
 * it calls reaches every override and stub that the original's calls. `except` lists exactly those that
 * it does not, as `#method > goog.other.function`.
 */
export function reachesAlike(sentence, scenario, except = []) {
  it(sentence, () => {
    const inner = (lib) => record(lib, scenario).filter(({caller}) => caller);
    const reached = new Set(inner(ours).map(edgeOf));
    const expected = inner(original)
      .filter((call) => call.isObservable)
      .map(edgeOf);
    expect(expected).withContext("the original's calls").not.toEqual([]);
    expect([...new Set(expected)].filter((one) => !reached.has(one)).sort()).toEqual(
      [...except].sort(),
    );
  });
}

/**
 * A scenario that calls each public method, on a new `create(lib)` every time, with each list of
 * `argumentLists(lib)`. Most lists suit few methods, so what is thrown is ignored.
 */
export function everyMethod(create, argumentLists) {
  return (lib) => {
    const names = new Set();
    for (let up = create(lib); (up = Object.getPrototypeOf(up)) !== Object.prototype;)
      for (const name of Object.getOwnPropertyNames(up)) if (isPublic(name)) names.add(name);
    for (const name of names) {
      argumentLists(lib).forEach((args) => {
        const instance = create(lib);
        try {
          instance[name](...args);
        } catch {
          // The calls that it made until then still count.
        }
      });
    }
  };
}
