const hits = new Map();

export const routes = {
  /** Counts the requests that generated markup makes, for each page's server. */
  '/sanitizer/beacon': ({headers: {host}}, response) => {
    hits.set(host, (hits.get(host) ?? 0) + 1);
    response.writeHead(404, {'Cache-Control': 'no-store'}).end();
  },
  '/sanitizer/hits': ({headers: {host}}, response) => response.end(String(hits.get(host) ?? 0)),
};
