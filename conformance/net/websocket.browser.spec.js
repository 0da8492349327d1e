import {difference, itWithAsserts, throws} from '../support/spec.js';
import {next, protectedCalls, record} from './helpers.js';

const Socket = goog.net.WebSocket;
const {OPENED, CLOSED, MESSAGE, ERROR} = Socket.EventType;
const url = (path = 'socket') => `ws://${location.host}/net/${path}`;

describe('goog.net.WebSocket', () => {
  let socket;
  const connect = (options, protocol) => {
    socket = new Socket(options);
    socket.open(url(), protocol);
    return next(socket, OPENED);
  };
  const echo = async (message) => {
    socket.send(message);
    return (await next(socket, MESSAGE)).message;
  };
  afterEach(() => socket?.dispose());

  it('carries empty, large and binary messages, and closes', async () => {
    await connect({binaryType: Socket.BinaryType.ARRAY_BUFFER}, 'chat');
    expect([socket.isOpen(), socket.getBufferedAmount()]).toEqual([true, 0]);
    expect(await echo('')).toBe('');
    expect((await echo('é'.repeat(1e5))).length).toBe(1e5);
    expect([...new Uint8Array(await echo(Uint8Array.of(1, 255)))]).toEqual([1, 255]);
    socket.close();
    expect([socket.isOpen(), (await next(socket, CLOSED)).wasClean]).toEqual([false, true]);
  });

  it('reconnects after the server has closed', async () => {
    await connect({getNextReconnect: () => 1});
    const closings = record(socket, [CLOSED], ({code, reason}) => [code, reason]);
    socket.send('bye');
    await next(socket, OPENED);
    expect([closings, await echo('again')]).toEqual([[[4000, 'asked']], 'again']);
  });

  it('fires ERROR when it is refused, and counts the attempts', async () => {
    const getNextReconnect = jasmine.createSpy().and.returnValues(1, 1e6, 1e6);
    socket = new Socket({getNextReconnect});
    const events = record(socket, [ERROR, CLOSED]);
    socket.open(url('nowhere'));
    await next(socket, CLOSED);
    await next(socket, CLOSED);
    expect([events, getNextReconnect.calls.allArgs()]).toEqual([
      [ERROR, CLOSED, ERROR, CLOSED],
      [[0], [1], [2]],
    ]);
  });

  it('waits twice as long each time, up to a minute, unless it is closed or told not to reconnect', () => {
    const made = [];
    spyOn(window, 'WebSocket').and.callFake(function () {
      return (made[made.length] = {close() {}});
    });
    const timers = spyOn(window, 'setTimeout').and.returnValue(7);
    const drop = () => made.at(-1).onclose({});
    socket = new Socket();
    socket.open(url());
    for (let i = 0; i < 7; i++) {
      drop();
      timers.calls.mostRecent().args[0]();
    }
    socket.close();
    drop();
    socket = new Socket({autoReconnect: false});
    socket.open(url());
    drop();
    expect(timers.calls.allArgs().map(([, delay]) => delay / 1000)).toEqual([
      1, 2, 4, 8, 16, 32, 60,
    ]);
    timers.and.callThrough();
  });

  it('protects the calls that come from the browser', async () => {
    // The opening and the reply.
    expect(await protectedCalls(Socket, () => connect().then(() => echo('a')))).toBe(2);
  });

  it('protects only the connections that are opened afterwards', async () => {
    await connect();
    expect(await protectedCalls(Socket, () => echo('a'))).toBe(0);
  });

  itWithAsserts('refuses to send before it is open', () => {
    expect(() => new Socket().send('a')).toThrowError(/Cannot send without an open socket/);
  });

  difference(
    'plain-fault',
    'A `net.WebSocket` that is closed and at once opened again keeps its new connection',
    async () => {
      await connect();
      socket.close();
      socket.open(url());
      await Promise.all([next(socket, CLOSED), next(socket, OPENED)]);
      return socket.isOpen();
    },
    {original: false, ours: true},
  );

  difference(
    'plain-fault',
    'A closed `net.WebSocket` has nothing buffered',
    () => new Socket().getBufferedAmount(),
    {original: throws(TypeError), ours: 0},
  );
});
