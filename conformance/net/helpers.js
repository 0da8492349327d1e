/** The URL of a reply from net.routes.js. */
export const reply = (parameters) => `/net/reply?${new URLSearchParams(parameters)}`;

/** The next event of `type`. */
export const next = (target, type) => new Promise((resolve) => target.listenOnce(type, resolve));

/** A list that gains `describe(event)` for each event of `types`. */
export function record(target, types, describe = (event) => event.type) {
  const seen = [];
  for (const type of types) target.listen(type, (event) => void seen.push(describe(event)));
  return seen;
}

export const OUTCOMES = ['timeout', 'complete', 'success', 'error', 'abort', 'ready'];

/** Sends with `xhrIo`, and gives what `read` sees on completion. */
export function exchange(xhrIo, args, read) {
  return new Promise((resolve) => {
    xhrIo.listenOnce('complete', () => resolve(read(xhrIo)));
    xhrIo.send(...args);
  });
}

/** A request object that does nothing until `respond` is called. */
export function fakeXhr(fields) {
  const idle = () => {};
  return {
    readyState: 0,
    open: idle,
    send: idle,
    abort: idle,
    setRequestHeader: idle,
    respond(status = 200) {
      Object.assign(this, {readyState: 4, status, statusText: ''});
      this.onreadystatechange();
    },
    ...fields,
  };
}

/** Protects the entry points of `type` while `use` runs, and counts the calls to them. */
export function protectedCalls(type, use) {
  const {prototype} = type;
  const before = Object.getOwnPropertyDescriptors(prototype);
  let count = 0;
  type.protectEntryPoints({
    protectEntryPoint: (entryPoint) =>
      function (...args) {
        count++;
        return entryPoint.apply(this, args);
      },
  });
  return use()
    .then(() => count)
    .finally(() => Object.defineProperties(prototype, before));
}
