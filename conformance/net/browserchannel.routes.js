// A channel server that a spec plays by hand (see channels.js), and the `browserchannel` package's.
import {json, text} from 'node:stream/consumers';
import createServer from 'browserchannel/dist/server.js';

/** By run and kind: the requests that no spec has taken yet, or the specs that wait for one. */
const mailboxes = new Map();
const responses = [];

function mailbox(run, kind) {
  const key = `${run} ${kind}`;
  if (!mailboxes.has(key)) mailboxes.set(key, {requests: [], takers: []});
  return mailboxes.get(key);
}

function match({requests, takers}) {
  if (requests.length && takers.length) takers.shift().end(JSON.stringify(requests.shift()));
}

function kindOf(query) {
  if (query.get('TYPE') === 'terminate') return 'goodbye';
  if (!query.has('RID')) return 'test';
  return query.get('RID') === 'rpc' ? 'listen' : 'post';
}

/** Sends back each map, and stops the session on one that says so. */
const echo = createServer({base: '/channel/package'}, (session) =>
  session.on('map', (map) => (map.stop ? session.stop(() => session.close()) : session.send(map))),
);
const toPackage = (request, response) =>
  echo(request, response, (error) => response.writeHead(500).end(String(error)));

export const routes = {
  /** Holds a channel's request until the spec answers it. */
  '/channel/held': async (request, response, {searchParams}) => {
    const headers = Object.fromEntries(
      Object.entries(request.headers).filter(([name]) => /^(x-|content-type)/.test(name)),
    );
    const body = await text(request).catch(() => '');
    const kind = kindOf(searchParams);
    const box = mailbox(searchParams.get('run'), kind);
    const id = responses.push(response) - 1;
    box.requests.push({id, method: request.method, query: [...searchParams], headers, body});
    if (kind === 'goodbye') response.end();
    match(box);
  },
  /** Describes the next request of a `kind`. */
  '/channel/next': (request, response, {searchParams}) => {
    const box = mailbox(searchParams.get('run'), searchParams.get('kind'));
    box.takers.push(response);
    match(box);
  },
  /** Writes `bytes` to a held request, and `then` may end or drop it. */
  '/channel/answer': async (request, response) => {
    const {id, status = 200, headers, bytes, then} = await json(request);
    const held = responses[id];
    // Browsers hold back the start of a reply whose type they may have to guess.
    const type = {'Content-Type': 'application/json', 'X-Content-Type-Options': 'nosniff'};
    if (!held.headersSent) held.writeHead(status, {...type, ...headers}).flushHeaders();
    if (then === 'end') held.end(Buffer.from(bytes));
    else held.write(Buffer.from(bytes), () => then === 'drop' && held.destroy());
    response.end();
  },
  '/channel/package/test': toPackage,
  '/channel/package/bind': toPackage,
};
