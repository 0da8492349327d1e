// Plays the server of a BrowserChannel or a WebChannel, over real connections and under a fake clock.
import {useFakeClock} from '../support/clock.js';

const {setInterval, clearInterval, Image} = globalThis;

export const frame = (value) => `${JSON.stringify(value).length}\n${JSON.stringify(value)}`;
export const utf8 = (text) => [...new TextEncoder().encode(text)];

/** The images that the current spec has asked for. Those on other hosts are not loaded. */
export const images = [];

function LoopbackImage() {
  const image = new Image();
  images.push(image);
  return Object.defineProperty(image, 'src', {
    get: () => image.dataset.src,
    set(url) {
      image.dataset.src = url;
      if (new URL(url, location.href).origin === location.origin) image.setAttribute('src', url);
    },
  });
}

/** Time passes only through the returned function, but timers that are due run by themselves. */
export function useChannelTime() {
  const tick = useFakeClock();
  let pump;
  beforeEach(() => {
    pump = setInterval(() => tick(0), 1);
    images.length = 0;
    globalThis.Image = LoopbackImage;
  });
  afterEach(() => {
    clearInterval(pump);
    globalThis.Image = Image;
  });
  return tick;
}

/** Waits until `holds` gives something true. */
export const until = (holds) =>
  new Promise((resolve) => {
    const timer = setInterval(() => holds() && resolve(clearInterval(timer)), 1);
  });

export class Server {
  run = crypto.randomUUID();
  url = `${location.origin}/channel/held?run=${this.run}`;
  /** The `line` and headers of every request taken so far. */
  transcript = [];
  #firstId;

  /** The next `test`, `post`, `listen` or `goodbye`. Its `line` has nothing random, and counts RIDs from 0. */
  async next(kind) {
    const reply = await fetch(`/channel/next?run=${this.run}&kind=${kind}`);
    const {id, method, query, headers, body} = await reply.json();
    const shown = query
      .filter(([name]) => name !== 'run')
      .map(([name, value]) => {
        if (name === 'RID' && value !== 'rpc') return `RID=${value - (this.#firstId ??= value)}`;
        return name === 'zx' ? name : `${name}=${value}`;
      });
    const line = `${method} ${shown.join('&')} ${body}`.trim();
    this.transcript.push([line, headers]);
    const answer = (then) => (content, more) => {
      const bytes = typeof content === 'string' ? utf8(content) : (content ?? []);
      return fetch('/channel/answer', {
        method: 'POST',
        body: JSON.stringify({id, bytes, then, ...more}),
      });
    };
    return {line, headers, write: answer(), end: answer('end'), drop: answer('drop')};
  }

  /** Accepts the handshake, and gives it with the first back channel. */
  async accept(terms = [null, 8], more = {}) {
    const handshake = await this.next('post');
    await handshake.end(frame([[0, ['c', 's', ...terms]]]), more);
    return {handshake, listen: await this.next('listen')};
  }
}

/** The answer to a POST from a server that has a back channel, with nothing on its way. */
export const RECEIPT = frame([1, -1, 0]);

/** Has each spec note the `field` of the events of `type` on what `getTarget` gives. */
export function useStatistics(getTarget, type, field) {
  const seen = [];
  const note = (event) => void seen.push(event[field]);
  beforeEach(() => {
    seen.length = 0;
    getTarget().listen(type, note);
  });
  afterEach(() => getTarget().unlisten(type, note));
  return seen;
}
