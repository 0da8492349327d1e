/** Serves the project, and the pages that run its tests, on this machine only. */
import {createHash} from 'node:crypto';
import fs from 'node:fs';
import http from 'node:http';
import type {AddressInfo} from 'node:net';
import path from 'node:path';
import {UserError} from '../errors.js';
import {isFile} from '../files/find.js';
import {display, encodePath} from '../files/paths.js';
import {decode, readText} from '../files/read.js';
import {GOOG} from '../project/library.js';
import type {Project} from '../project/project.js';
import {currentDeps} from '../serve/current-deps.js';
import {sendBytes} from '../serve/send-file.js';
import {INTERNAL, Site} from '../serve/site.js';
import type {TestFile} from './plan.js';
import type {Program} from './program.js';

const escapeHtml = (text: string): string =>
  text.replace(/[&<"]/g, (mark) => `&#${mark.charCodeAt(0)};`);
const linked = (url: string): string => `<script src="${escapeHtml(url)}"></script>`;
const inline = (code: string): string => `<script>${code}</script>`;

export class TestServer {
  private readonly project: Project;
  private readonly site: Site;
  private readonly server = http.createServer((request, response) => {
    try {
      this.respond(request, response);
    } catch (error) {
      response.writeHead(error instanceof URIError ? 400 : 500).end();
    }
  });
  /** The scripts that we made, by the hash in its URL's query. The browser may cache these. */
  private readonly made = new Map<string, string>();
  /** The pages that we made, by path. Tests read `location`, and expect no query there. */
  private readonly pages = new Map<string, string>();
  private deps?: ReturnType<typeof currentDeps>;

  constructor(project: Project) {
    this.project = project;
    this.site = new Site(project.options.root);
  }

  get origin(): string {
    return `http://127.0.0.1:${(this.server.address() as AddressInfo).port}`;
  }

  listen(): Promise<void> {
    return new Promise((resolve, reject) =>
      this.server.on('error', reject).listen(0, '127.0.0.1', resolve),
    );
  }

  close(): void {
    this.server.close().closeAllConnections();
  }

  /** Forgets what it has made of the files as they were. */
  refresh(): void {
    this.made.clear();
    this.pages.clear();
    this.deps = undefined;
  }

  /** The file behind a URL in a stack trace. */
  fileAt(url: string): string | undefined {
    if (!url.startsWith(this.origin)) return undefined;
    return this.site.fileAt(decodeURIComponent(new URL(url).pathname));
  }

  /** The address of the test's own page. */
  ownPage(page: string): string {
    return this.origin + this.pathOf(page);
  }

  /** The address of a page that runs `program`. It lies beside the test, so that relative URLs work. */
  pageFor(
    {file, page, fixture}: TestFile,
    {library, scripts, forLoader, sourceOf}: Program,
  ): string {
    const tags = scripts.map((script) =>
      linked(this.publish(this.pathOf(script.file), script.code)),
    );
    const defines =
      "var CLOSURE_UNCOMPILED_DEFINES = {'goog.testing.jsunit.AUTO_RUN_ONLOAD': false};";
    const framework = [
      inline(forLoader ? defines : 'var CLOSURE_NO_DEPS = true;'),
      linked(
        this.publish('/closure/goog/base.js', readText(path.join(GOOG, 'base.js')), !!forLoader),
      ),
      linked(this.publish(`${INTERNAL}library.js`, library)),
    ];
    if (forLoader) {
      const entry = JSON.stringify(`../..${this.pathOf(file)}`);
      tags.push(
        inline(
          `var reclosureLoading = new Promise((resolve) => goog.bootstrap([${entry}], resolve));`,
        ),
      );
    }
    // A compiled test keeps its page's markup, and has no use for the scripts there.
    const markup = page
      ? readText(page).replace(/<script\b[^]*?<\/script\s*>/gi, '')
      : `<!doctype html><html><head><title>${escapeHtml(display(file))}</title></head><body>${fixture ? readText(fixture) : ''}`;
    const html = markup + [...(sourceOf ? [] : framework), ...tags].join('');
    // `a_test.mjs` keeps its ending, or it would share a page with `a_test.js`.
    const urlPath = `${this.pathOf(file).replace(/\.js$/, '')}.html`;
    this.pages.set(urlPath, html);
    return this.origin + urlPath;
  }

  private pathOf(file: string): string {
    const urlPath = this.site.pathOf(file, true);
    if (!urlPath) throw new UserError(`${display(file)}: this file cannot be served.`);
    return encodePath(urlPath);
  }

  /** Gives a URL at `urlPath` for `text`; with `isOnDisk`, the plain one. */
  private publish(urlPath: string, text: string, isOnDisk = false): string {
    if (isOnDisk) return urlPath;
    const hash = createHash('sha1').update(text).digest('hex');
    this.made.set(hash, text);
    return `${urlPath}?made=${hash}`;
  }

  private respond(request: http.IncomingMessage, response: http.ServerResponse): void {
    // A name that another site controls can be pointed at this machine, and must get nothing.
    if (!/^(localhost|127\.0\.0\.1):\d+$/.test(request.headers.host ?? ''))
      return void response.writeHead(403).end();
    const url = new URL(this.origin + request.url!);
    const urlPath = decodeURIComponent(url.pathname);
    const send = (body: string) => {
      const type = /\.html?$/i.test(urlPath) ? 'text/html' : 'text/javascript';
      response.writeHead(200, {'Content-Type': `${type}; charset=utf-8`}).end(body);
    };
    const made = this.made.get(url.searchParams.get('made') ?? '');
    response.setHeader('Cache-Control', made === undefined ? 'no-store' : 'max-age=3600');
    const ours = made ?? this.pages.get(encodePath(urlPath));
    if (ours !== undefined) return send(ours);

    const file = this.site.fileAt(urlPath);
    if (urlPath.endsWith('deps.js')) {
      this.deps ??= currentDeps(this.project, this.site);
      if (!file || file === path.join(GOOG, 'deps.js') || this.deps.depsFiles.has(file))
        return send(this.deps.script);
    }
    if (!file || !isFile(file)) response.writeHead(404).end();
    else if (/\.(html?|m?js)$/i.test(file)) send(decode(fs.readFileSync(file)));
    else sendBytes(request, response, file);
  }
}
