import fs from 'node:fs';
import http from 'node:http';
import type {AddressInfo} from 'node:net';
import path from 'node:path';
import {entriesOfChunk, readChunks} from '../chunks/chunks.js';
import {note, UserError} from '../errors.js';
import {isFolder} from '../files/find.js';
import {decode} from '../files/read.js';
import {watchFiles} from '../files/watch.js';
import {GOOG} from '../project/library.js';
import {Project, type ProjectOptions} from '../project/project.js';
import {CHUNK_DEPS, chunkScripts} from '../serve/chunk-scripts.js';
import {CLIENT_PATH, clientScript, EVENTS_PATH, withClient} from '../serve/client.js';
import {currentDeps} from '../serve/current-deps.js';
import {sendBytes} from '../serve/send-file.js';
import {Site} from '../serve/site.js';

export interface ServeOptions extends ProjectOptions {
  port: string;
  chunk: string[];
}

/** A name that another site controls can be pointed at this machine, and must get nothing. */
const LOOPBACK_HOST = /^(localhost|127\.0\.0\.1|\[::1\])(:\d+)?$/i;

function send(response: http.ServerResponse, status: number, type: string, body: string): void {
  response.writeHead(status, {'Content-Type': `${type}; charset=utf-8`}).end(body);
}

function sendFile(
  request: http.IncomingMessage,
  response: http.ServerResponse,
  file: string,
): void {
  // Scripts and pages go out as UTF-8, however they were saved.
  if (/\.html?$/i.test(file))
    return send(response, 200, 'text/html', withClient(decode(fs.readFileSync(file))));
  if (/\.m?js$/i.test(file))
    return send(response, 200, 'text/javascript', decode(fs.readFileSync(file)));
  sendBytes(request, response, file);
}

export async function serve(options: ServeOptions): Promise<void> {
  if (!/^\d+$/.test(options.port) || Number(options.port) > 65535)
    throw new UserError(`--port ${options.port}: give a number from 0 to 65535.`);
  const project = new Project(options);
  const site = new Site(project.options.root);
  const pages = new Set<http.ServerResponse>();
  let deps = currentDeps(project, site);
  if (deps.problems) note(deps.problems);
  const chunks = readChunks(options.chunk);
  // A file that does not parse yet may be the one that provides a chunk's namespace.
  if (!deps.problems) for (const chunk of chunks) entriesOfChunk(project.graph(), chunk);
  const generated = chunkScripts(chunks);

  function respond(request: http.IncomingMessage, response: http.ServerResponse): void {
    response.setHeader('Cache-Control', 'no-store').setHeader('X-Content-Type-Options', 'nosniff');
    if (!LOOPBACK_HOST.test(request.headers.host ?? ''))
      return send(response, 403, 'text/plain', 'This server answers only to localhost.');
    if (request.method !== 'GET' && request.method !== 'HEAD')
      return send(response, 405, 'text/plain', 'This server only reads.');
    const [, encodedPath, query] = /^([^?#]*)(.*)/s.exec(request.url!)!;
    const urlPath = decodeURIComponent(encodedPath);
    if (urlPath === EVENTS_PATH) {
      response.writeHead(200, {'Content-Type': 'text/event-stream'}).flushHeaders();
      return void pages.add(response.on('close', () => pages.delete(response)));
    }
    if (urlPath === CLIENT_PATH)
      return send(
        response,
        200,
        'text/javascript',
        clientScript((deps = currentDeps(project, site)).problems),
      );
    if (generated.has(urlPath))
      return send(response, 200, 'text/javascript', generated.get(urlPath)!);

    const file = site.fileAt(urlPath);
    // The library's deps.js, a deps file of the project's, and one that is yet to be written are all the current one.
    if (
      file
        ? file === path.join(GOOG, 'deps.js') || deps.depsFiles.has(file)
        : urlPath.endsWith('/deps.js')
    ) {
      deps = currentDeps(project, site);
      return send(
        response,
        200,
        'text/javascript',
        deps.script + (chunks.length ? CHUNK_DEPS : ''),
      );
    }
    if (file && isFolder(file) && !urlPath.endsWith('/')) {
      return void response
        .writeHead(302, {Location: `./${encodeURIComponent(path.basename(file))}/${query}`})
        .end();
    }
    const page = file && isFolder(file) ? site.fileAt(`${urlPath}index.html`) : file;
    if (page && fs.statSync(page).isFile()) sendFile(request, response, page);
    else send(response, 404, 'text/plain', 'No root has this file.');
  }

  const server = http.createServer((request, response) => {
    try {
      respond(request, response);
    } catch (error) {
      send(response, error instanceof URIError ? 400 : 500, 'text/plain', (error as Error).message);
    }
  });
  await new Promise<void>((resolve, reject) => {
    server.once('error', ({message}) =>
      reject(
        new UserError(
          `Cannot listen on port ${options.port} (${message}). Choose another with --port.`,
        ),
      ),
    );
    server.listen(Number(options.port), '127.0.0.1', resolve);
  });
  await watchFiles([...project.options.root, ...project.options.files], ({isSecondLook}) => {
    if (!isSecondLook) for (const page of pages) page.write('data: reload\n\n');
  });
  console.log(`Serving at http://127.0.0.1:${(server.address() as AddressInfo).port}/`);
}
