import {WebSocketServer} from 'ws';

const attempts = new Map();
const sockets = new WebSocketServer({noServer: true});
const PIXEL = '<svg xmlns="http://www.w3.org/2000/svg" width="3" height="2"/>';

export const routes = {
  /** Describes the request, to any origin. */
  '/net/echo': async (request, response) => {
    const chunks = [];
    for await (const chunk of request) chunks.push(chunk);
    const {method, headers} = request;
    response.setHeader('Access-Control-Allow-Origin', '*');
    response.end(JSON.stringify({method, headers, body: Buffer.concat(chunks).toString()}));
  },
  /** Replies with `status` and `body`, the latter `times` over. Other parameters become headers. */
  '/net/reply': (request, response, {searchParams}) => {
    const {status = 200, body = '', times = 1, ...headers} = Object.fromEntries(searchParams);
    response.writeHead(Number(status), {'Content-Type': 'text/plain; charset=utf-8', ...headers});
    response.end(body.repeat(times));
  },
  '/net/never': (request, response) => response.setTimeout(1500, () => response.destroy()),
  /** Splits a character between two chunks, or with `broken` hangs up between them. */
  '/net/chunks': (request, response, {searchParams}) => {
    const bytes = Buffer.from('aéb');
    // Without a length, WebKit takes any end for the right one.
    if (searchParams.has('broken')) response.setHeader('Content-Length', bytes.length);
    response
      .writeHead(200, {'Content-Type': 'application/json; charset=utf-8'})
      .write(bytes.subarray(0, 2));
    setTimeout(
      () => (searchParams.has('broken') ? response.destroy() : response.end(bytes.subarray(2))),
      30,
    );
  },
  /** Fails the first `failures` requests for a `key`. */
  '/net/flaky': (request, response, {searchParams}) => {
    const key = request.headers.host + searchParams.get('key');
    attempts.set(key, (attempts.get(key) ?? 0) + 1);
    response.writeHead(attempts.get(key) > searchParams.get('failures') ? 200 : 503).end();
  },
  '/net/jsonp': (request, response, {searchParams}) => {
    const {callback, ...query} = Object.fromEntries(searchParams);
    response.setHeader('Content-Type', 'text/javascript; charset=utf-8');
    response.end(`${callback}(${JSON.stringify(query)}, 2)`);
  },
  '/net/image': (request, response) =>
    response.setHeader('Content-Type', 'image/svg+xml').end(PIXEL),
};

export const upgrades = {
  /** Echoes every message but `bye`, on which it closes. */
  '/net/socket': (request, connection, head) =>
    sockets.handleUpgrade(request, connection, head, (socket) => {
      socket.on('error', () => socket.terminate());
      socket.on('message', (data, binary) =>
        String(data) === 'bye' ? socket.close(4000, 'asked') : socket.send(data, {binary}),
      );
    }),
};
