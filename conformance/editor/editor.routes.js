const hits = new Map();
/** All pages share one clipboard. The first of these has it. */
const waiting = [];

export const routes = {
  '/editor/clipboard/take': (_request, response) => {
    if (waiting.push(response) === 1) response.end();
  },
  '/editor/clipboard/leave': (_request, response) => {
    waiting.shift();
    waiting[0]?.end();
    response.end();
  },
  /** Counts the requests that a field's contents make, for each page's server. */
  '/editor/image': ({headers: {host}}, response) => {
    hits.set(host, (hits.get(host) ?? 0) + 1);
    response.writeHead(404, {'Cache-Control': 'no-store'}).end();
  },
  '/editor/hits': ({headers: {host}}, response) => response.end(String(hits.get(host) ?? 0)),
};
