/** The test server under another name, which makes it another origin. */
export const PEER = `http://localhost:${location.port}`;

/** The URL of a page that calls `main(...args)`, with `library` as its `goog`. */
export const pageRunning = (origin, library, main, ...args) =>
  `${origin}/messaging/peer?${new URLSearchParams({library, script: `(${main})(...${JSON.stringify(args)})`})}`;

export function addFrame(src) {
  return document.body.appendChild(Object.assign(document.createElement('iframe'), {src}));
}

export const removeFrames = () =>
  document.querySelectorAll('iframe').forEach((frame) => frame.remove());

/** Resolves when another window posts `data` to this one. */
export const posted = (data) =>
  new Promise((resolve) =>
    addEventListener('message', (event) => event.data === data && resolve()),
  );
