// BroadcastPubSub between two real tabs, one on each library.
import {launchChromium} from '../scripts/support/chromium.ts';
import {ORIGINAL, ROOT} from '../scripts/support/paths.ts';
import {startServer} from '../scripts/support/server.ts';
import {isolatedLibrary} from '../scripts/support/tree.ts';
import './support/time-limit.js';

describe('BroadcastPubSub', () => {
  it('carries messages, once and in order, between a tab on ours and one on the original', async () => {
    const [browser, server] = await Promise.all([launchChromium(), startServer()]);
    try {
      server.routes.set('/blank', '<!doctype html><body>');
      const context = await browser.newContext();
      const tabs = [];
      for (const library of [ROOT, ORIGINAL]) {
        const tab = await context.newPage();
        await tab.goto(`${server.origin}/blank`);
        await tab.addScriptTag({
          content: `var goog = ${isolatedLibrary(library, ['goog.labs.pubsub.BroadcastPubSub'])};
            var topics = new goog.labs.pubsub.BroadcastPubSub(), heard = [];
            topics.subscribe('news', (...args) => heard.push(args.join()));`,
        });
        tabs.push(tab);
      }
      for (const [turn, sender] of tabs.entries()) {
        await sender.evaluate(
          `for (const text of ['é', 'é', '"']) topics.publish('news', '${turn}', text)`,
        );
        for (const tab of tabs)
          await tab.waitForFunction(`heard.length >= ${3 * (turn + 1)}`, null, {polling: 20});
      }
      for (const tab of tabs)
        expect(await tab.evaluate('heard')).toEqual(['0,é', '0,é', '0,"', '1,é', '1,é', '1,"']);
    } finally {
      await browser.close();
      server.close();
    }
  });
});
