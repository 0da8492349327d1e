/** Headless Firefox, over the WebDriver BiDi socket that it has built in. */
import {spawn} from 'node:child_process';
import {on, once} from 'node:events';
import fs from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import readline from 'node:readline';
import WebSocket from 'ws';
import {findOrInstall} from '../support/install.js';
import {endGroup, ENVIRONMENT, VIEWPORT, type Session} from './session.js';

/** Beside those that remote control sets. With no name lookup, only loopback addresses are in reach. */
const PREFERENCES = {
  'network.dns.disabled': true,
  'network.captive-portal-service.enabled': false,
  'network.connectivity-service.enabled': false,
  'app.update.disabledForTesting': true,
  'app.normandy.enabled': false,
  'datareporting.policy.dataSubmissionEnabled': false,
  'toolkit.telemetry.enabled': false,
  'browser.tabs.closeWindowWithLastTab': false,
  'fission.autostart': false,
};

interface Reply {
  id?: number;
  result: unknown;
  error?: string;
  message?: string;
}

async function addressIn(log: NodeJS.ReadableStream): Promise<string> {
  for await (const line of readline.createInterface(log)) {
    const [address] = /ws:\/\/\S+/.exec(line) ?? [];
    if (address) return address;
  }
  throw new Error('Firefox ended before it could be driven.');
}

export async function startFirefox(): Promise<Session> {
  const program =
    process.env['FIREFOX_BIN'] || findOrInstall(['firefox', 'firefox-esr'], ['firefox-esr']);
  const profile = fs.mkdtempSync(path.join(os.tmpdir(), 'reclosure-firefox-'));
  fs.writeFileSync(
    path.join(profile, 'user.js'),
    Object.entries(PREFERENCES)
      .map(([name, value]) => `user_pref("${name}", ${value});\n`)
      .join(''),
  );
  const browser = spawn(
    program,
    ['--headless', '--no-remote', '--profile', profile, '--remote-debugging-port=0'],
    {detached: true, stdio: ['ignore', 'ignore', 'pipe'], env: ENVIRONMENT},
  );
  await once(browser, 'spawn');
  const socket = new WebSocket(`${await addressIn(browser.stderr)}/session`);
  browser.stderr.resume();
  await once(socket, 'open');

  let lastId = 0;
  async function send<T>(method: string, params: object = {}): Promise<T> {
    const id = ++lastId;
    const messages = on(socket, 'message', {close: ['close']});
    socket.send(JSON.stringify({id, method, params}));
    for await (const [data] of messages) {
      const reply = JSON.parse(String(data)) as Reply;
      if (reply.id !== id) continue;
      if (reply.error) throw new Error(`${method}: ${reply.message}`);
      return reply.result as T;
    }
    throw new Error(`Firefox ended during ${method}.`);
  }

  const {capabilities} = await send<{capabilities: {browserVersion: string}}>('session.new', {
    capabilities: {alwaysMatch: {unhandledPromptBehavior: {default: 'dismiss'}}},
  });
  let context = '';
  return {
    version: capabilities.browserVersion,
    pointers: ['mouse', 'touch'],
    async visit(url) {
      if (context) {
        await send('input.releaseActions', {context});
        await send('browsingContext.close', {context});
        await send('storage.deleteCookies');
      }
      ({context} = await send<{context: string}>('browsingContext.create', {type: 'tab'}));
      await send('browsingContext.setViewport', {context, viewport: VIEWPORT});
      await send('browsingContext.navigate', {context, url});
    },
    perform: (actions) => send('input.performActions', {context, actions: [actions]}),
    async close() {
      socket.terminate();
      await endGroup(browser);
      fs.rmSync(profile, {recursive: true, maxRetries: 10});
    },
  };
}
