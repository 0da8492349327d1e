/** A loopback server for tests: our checkout at `/`, the original at `/original/`, and whatever is added. */
import http from 'node:http';
import type {AddressInfo} from 'node:net';
import type {Duplex} from 'node:stream';
import sirv from 'sirv';
import {ORIGINAL, ROOT} from './paths.js';

export type Handler = (
  request: http.IncomingMessage,
  response: http.ServerResponse,
  url: URL,
) => void;
export type Upgrader = (request: http.IncomingMessage, socket: Duplex, head: Buffer) => void;

export interface TestServer {
  origin: string;
  /** By path: a handler, or the text of a page or script. */
  routes: Map<string, Handler | string>;
  upgrades: Map<string, Upgrader>;
  close(): void;
}

export async function startServer(): Promise<TestServer> {
  const routes: TestServer['routes'] = new Map();
  const upgrades: TestServer['upgrades'] = new Map();
  const [ours, original] = [ROOT, ORIGINAL].map((folder) => sirv(folder, {dev: true}));
  const urlOf = (request: http.IncomingMessage) =>
    new URL(request.url ?? '/', `http://${request.headers.host}`);

  const server = http.createServer((request, response) => {
    const url = urlOf(request);
    const route = routes.get(url.pathname);
    if (typeof route === 'function') return route(request, response, url);
    if (route !== undefined) {
      const type = url.pathname.endsWith('.js') ? 'javascript' : 'html';
      return response.setHeader('Content-Type', `text/${type}; charset=utf-8`).end(route);
    }
    if (!url.pathname.startsWith('/original/')) return ours(request, response);
    request.url = url.pathname.slice('/original'.length);
    original(request, response);
  });
  server.on('upgrade', (request, socket, head) => {
    const upgrade = upgrades.get(urlOf(request).pathname);
    if (upgrade) upgrade(request, socket, head);
    else socket.destroy();
  });
  await new Promise<void>((resolve) => server.listen(0, '127.0.0.1', resolve));
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {origin, routes, upgrades, close: () => server.close().closeAllConnections()};
}
