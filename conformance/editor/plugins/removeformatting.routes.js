const PIXEL = Buffer.from('R0lGODlhAQABAAAAACwAAAAAAQABAAACAkQBADs=', 'base64');
const hits = new Map();

export const routes = {
  /** Counts its requests, for each page's server. No cache may answer for it. */
  '/cleaning/picture': ({headers: {host}}, response) => {
    hits.set(host, (hits.get(host) ?? 0) + 1);
    response.writeHead(200, {'Content-Type': 'image/gif', 'Cache-Control': 'no-store'}).end(PIXEL);
  },
  '/cleaning/hits': ({headers: {host}}, response) => response.end(String(hits.get(host) ?? 0)),
};
