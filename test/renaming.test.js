// Programs that are compiled with full renaming, which the bundle's externs would hide.
import {text} from 'node:stream/consumers';
import {compileAgainst, PRODUCTION} from '../scripts/support/compile.ts';
import {inProject, ORIGINAL, ROOT} from '../scripts/support/paths.ts';
import {startServer} from '../scripts/support/server.ts';
import {useBrowser} from './support/browser.js';

describe('a program that is compiled ADVANCED', () => {
  const open = useBrowser();
  let server;
  beforeAll(async () => {
    server = await startServer();
    server.routes.set('/', '<!doctype html><body><script src="/app.js"></script>');
    server.routes.set('/echo', async (request, response) => {
      const echo = [request.headers['x-request'], await text(request)];
      response.setHeader('X-Reply', 'answered').end(JSON.stringify(echo));
    });
  });
  afterAll(() => server.close());

  for (const [name, root] of Object.entries({'the original': ORIGINAL, 'ours': ROOT})) {
    it(`keeps the browser's names and its own working against ${name}`, async () => {
      const program = inProject('test/programs/renaming.js');
      const {code} = await compileAgainst(root, [program], 'renaming', PRODUCTION);
      server.routes.set('/app.js', code);
      const page = await open(`${server.origin}/`);
      expect(page.errors).toEqual([]);
      await page.waitForFunction('window.seen');
      const reply = [['asked', 'text'], 'answered'];
      expect(await page.evaluate('seen')).toEqual({
        key: [65, 'A', true],
        allowed: false,
        standIn: ['resize', 'resize'],
        listensAfterDisposal: false,
        digest: [7],
        token: 'token-request',
        replies: [reply, reply],
      });
    });
  }
});
