const hits = new Map();

export const routes = {
  /** Counts the requests that a field's contents make, for each page's server. */
  '/editor/image': ({headers: {host}}, response) => {
    hits.set(host, (hits.get(host) ?? 0) + 1);
    response.writeHead(404, {'Cache-Control': 'no-store'}).end();
  },
  '/editor/hits': ({headers: {host}}, response) => response.end(String(hits.get(host) ?? 0)),
};
