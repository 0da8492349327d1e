import {once} from 'node:events';
import http from 'node:http';
import {text} from 'node:stream/consumers';
import {ORIGINAL, ROOT} from '../../scripts/support/paths.ts';
import {isolatedLibrary} from '../../scripts/support/tree.ts';

const NAMESPACES = [
  'goog.messaging.PortChannel',
  'goog.net.CrossDomainRpc',
  'goog.net.xpc.CrossPageChannel',
];
const libraries = new Map();

let elsewhere;

export const routes = {
  /** Redirects to a page that runs `script` on a port of its own, which is a third origin. */
  '/messaging/stranger': async (request, response, {search}) => {
    elsewhere ??= http
      .createServer((incoming, page) => {
        const script = new URL(incoming.url, 'http://127.0.0.1').searchParams.get('script');
        page
          .writeHead(200, {'Content-Type': 'text/html', 'Connection': 'close'})
          .end(`<script>${script}</script>`);
      })
      .listen(0, '127.0.0.1')
      .unref();
    if (!elsewhere.listening) await once(elsewhere, 'listening');
    response
      .writeHead(302, {Location: `http://127.0.0.1:${elsewhere.address().port}/${search}`})
      .end();
  },
  /** A page that runs `script`, with the `library` named as `goog`, and any form posted to it as `fields`. */
  '/messaging/peer': async (request, response, {searchParams}) => {
    const fields = JSON.stringify(Object.fromEntries(new URLSearchParams(await text(request))));
    response.setHeader('Content-Type', 'text/html; charset=utf-8');
    response.end(`<body><script src="/messaging/library?name=${searchParams.get('library')}"></script>
      <script>const fields = ${fields.replaceAll('<', '\\x3c')}; ${searchParams.get('script')}</script>`);
  },
  '/messaging/library': (request, response, {searchParams}) => {
    const root = searchParams.get('name') === 'ours' ? ROOT : ORIGINAL;
    if (!libraries.has(root))
      libraries.set(root, `var goog = ${isolatedLibrary(root, NAMESPACES)}`);
    response.setHeader('Content-Type', 'text/javascript; charset=utf-8').end(libraries.get(root));
  },
};
