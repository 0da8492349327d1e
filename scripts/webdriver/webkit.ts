/** WebKitGTK's own small browser, on a virtual display, through classic WebDriver. */
import {spawn} from 'node:child_process';
import {once} from 'node:events';
import net from 'node:net';
import {setTimeout as sleep} from 'node:timers/promises';
import {findOrInstall} from '../support/install.js';
import {endGroup, ENVIRONMENT, VIEWPORT, type Session} from './session.js';

const START_TIME_LIMIT = 60_000;
/** More than the browser's own toolbar takes. */
const TOOLBAR_HEIGHT = 50;

/** The driver cannot choose a port itself. */
async function freePort(): Promise<number> {
  const server = net.createServer().listen(0, '127.0.0.1');
  await once(server, 'listening');
  const {port} = server.address() as net.AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export async function startWebKit(): Promise<Session> {
  const program = findOrInstall(['WebKitWebDriver'], ['webkit2gtk-driver']);
  const display = findOrInstall(['xvfb-run'], ['xvfb', 'xauth']);
  const port = await freePort();
  const driver = spawn(
    display,
    [`--server-num=${port}`, '--server-args=-screen 0 1600x1200x24', program, `--port=${port}`],
    {detached: true, stdio: 'ignore', env: {...ENVIRONMENT, WEBKIT_DISABLE_COMPOSITING_MODE: '1'}},
  );

  let root = `http://127.0.0.1:${port}`;
  async function send<T>(method: string, path: string, parameters?: object): Promise<T> {
    const response = await fetch(root + path, {method, body: JSON.stringify(parameters)});
    const {value} = (await response.json()) as {value: T & {message?: string}};
    if (!response.ok) throw new Error(`${method} ${path}: ${JSON.stringify(value)}`);
    return value;
  }

  const deadline = Date.now() + START_TIME_LIMIT;
  while (!(await send('GET', '/status').catch(() => null))) {
    if (Date.now() > deadline || driver.exitCode !== null) {
      await endGroup(driver);
      throw new Error('WebKitWebDriver did not start.');
    }
    await sleep(100);
  }
  const {sessionId, capabilities} = await send<{
    sessionId: string;
    capabilities: {browserVersion: string};
  }>('POST', '/session', {capabilities: {alwaysMatch: {pageLoadStrategy: 'none'}}});
  root += `/session/${sessionId}`;
  const first = await send<string>('GET', '/window');
  let handle = '';
  return {
    version: capabilities.browserVersion,
    pointers: ['mouse'],
    async visit(url) {
      if (handle) {
        await send('DELETE', '/actions');
        await send('DELETE', '/cookie');
        await send('DELETE', '/window');
        await send('POST', '/window', {handle: first});
      }
      ({handle} = await send<{handle: string}>('POST', '/window/new', {type: 'window'}));
      await send('POST', '/window', {handle});
      await send('POST', '/window/rect', {...VIEWPORT, height: VIEWPORT.height + TOOLBAR_HEIGHT});
      await send('POST', '/url', {url});
    },
    perform: (actions) => send('POST', '/actions', {actions: [actions]}),
    close: () => endGroup(driver),
  };
}
