// Both channel families of both libraries go through the same seeded troubles with one server.
import fc from 'fast-check';
import {frame, RECEIPT, Server, until, useChannelTime, utf8} from './channels.js';
import {cut} from './streams/helpers.js';

function openWebChannel(lib, server, client, options) {
  const channel = lib.net.createWebChannelTransport().createWebChannel(server.url, options);
  channel.listen(lib.net.WebChannel.EventType.MESSAGE, ({data}) => void client.received.push(data));
  channel.open();
  return {
    statistics: lib.labs.net.webChannel.requestStats.getStatEventTarget(),
    send: (map) => channel.send(map),
    close: () => channel.close(),
  };
}

function openBrowserChannel(lib, server, client) {
  const channel = new lib.net.BrowserChannel('7', [null, null], false);
  const channelHandleArray = (_channel, message) => client.received.push(message);
  channel.setHandler(Object.assign(new lib.net.BrowserChannel.Handler(), {channelHandleArray}));
  channel.setExtraHeaders({'X-A': 'b'});
  channel.connect(server.url, server.url, {p: 'q'});
  return {
    statistics: lib.net.BrowserChannel.getStatEventTarget(),
    send: (map) => channel.sendMap(map),
    close: () => channel.disconnect(),
  };
}

const CLIENTS = {
  BrowserChannel: openBrowserChannel,
  WebChannel: (...args) => openWebChannel(...args, {messageHeaders: {'X-A': 'b'}}),
  'WebChannel with everything in the URL': (...args) =>
    openWebChannel(...args, {
      sendRawJson: true,
      messageUrlParams: {p: 'q'},
      messageHeaders: {'X-A': 'b'},
      httpHeadersOverwriteParam: '$h',
      forceLongPolling: true,
      longPollingTimeout: 9000,
    }),
};

const TROUBLES = ['none', 'drop post', 'stall post', 'drop listen', 'stall listen', 'end listen'];
const texts = fc.array(fc.string({unit: 'binary'}), {minLength: 1, maxLength: 3});
const rounds = fc
  .tuple(
    fc.shuffledSubarray(TROUBLES, {minLength: TROUBLES.length}),
    fc.array(fc.tuple(texts, fc.array(fc.nat(), {maxLength: 3})), {minLength: TROUBLES.length}),
  )
  .map(([troubles, contents]) => troubles.map((trouble, at) => [trouble, ...contents[at]]));

describe('goog.net channels', () => {
  const tick = useChannelTime();

  /** In each round the client sends some texts, and the server sends them back in pieces. */
  async function play(lib, open, script) {
    const server = new Server();
    const client = {received: [], stats: [], acknowledged: 0};
    const {statistics, send, close} = open(lib, server, client);
    statistics.listen('statevent', ({stat}) => void client.stats.push(stat));
    statistics.listen('timingevent', () => void client.acknowledged++);
    let {listen} = await server.accept();
    let [posts, sent] = [1, 0];
    for (const [trouble, messages, cuts] of script) {
      await until(() => client.acknowledged === posts);
      for (const text of messages) send({text});
      let post = await server.next('post');
      if (trouble === 'drop post') await post.drop('9\n[1');
      if (trouble === 'stall post') tick(20000);
      if (trouble.endsWith('post')) post = await server.next('post');
      await post.end(RECEIPT);
      posts++;
      await until(() => client.acknowledged === posts);

      const bytes = utf8(messages.map((text) => frame([[++sent, [text + '.']]])).join(''));
      if (trouble === 'drop listen') await listen.drop(bytes.slice(0, 7));
      if (trouble === 'stall listen') tick(45000);
      if (trouble === 'end listen') await listen.end('0\n');
      if (trouble.endsWith('listen')) listen = await server.next('listen');
      for (const piece of cut(bytes, cuts)) await listen.write(piece);
      await until(() => client.received.length >= sent);
    }
    close();
    await server.next('goodbye');
    statistics.removeAllListeners();
    return {...client, requests: server.transcript};
  }

  for (const [at, [name, open]] of Object.entries(CLIENTS).entries()) {
    for (const [number, script] of fc.sample(rounds, {seed: at, numRuns: 2}).entries()) {
      it(`${name} sends the same requests, and delivers each message once and in order (${number})`, async () => {
        const outcome = await play(ours, open, script);
        expect(outcome.received).toEqual(
          script.flatMap(([, all]) => all.map((text) => [text + '.'])),
        );
        expect(outcome).toEqual(await play(original, open, script));
      }, 60_000);
    }
  }
});
