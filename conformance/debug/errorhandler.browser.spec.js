import {difference, throws} from '../support/spec.js';

describe('goog.debug.ErrorHandler', () => {
  const PREFIX = 'Error in protected function: ';
  const thrower = (error) => () => {
    throw error;
  };

  let reported, handler;
  beforeEach(() => {
    reported = [];
    handler = new goog.debug.ErrorHandler((error) => reported.push(error));
  });

  it('wraps a function once, passing its receiver, arguments and result', () => {
    function sum(a, b) {
      return this + a + b;
    }
    const wrapper = handler.wrap(sum);
    expect(wrapper.call(1, 2, 3)).toBe(6);
    expect(handler.protectEntryPoint(sum)).toBe(wrapper);
    expect([handler.unwrap(wrapper), handler.unwrap(sum)]).toEqual([sum, sum]);
    expect(new goog.debug.ErrorHandler(null).unwrap(wrapper)).toBe(wrapper);
  });

  it('reports an error, and throws one that has it as its cause', () => {
    const error = new Error('a');
    expect(handler.wrap(thrower(error))).toThrowMatching(
      (thrown) =>
        thrown instanceof goog.debug.ErrorHandler.ProtectedFunctionError &&
        thrown.message === `${PREFIX}a` &&
        thrown.cause === error &&
        thrown.stack === error.stack,
    );
    expect(reported).toEqual([error]);
  });

  it('ends an error that an inner wrapper has reported', () => {
    const inner = handler.wrap(thrower(null));
    expect(handler.wrap(() => inner())()).toBeUndefined();
    expect(reported).toEqual([null]);
  });

  it('throws the error itself on request, with or without the prefix', () => {
    handler.setWrapErrors(false);
    expect(handler.wrap(thrower('a'))).toThrow('a');
    handler.setPrefixErrorMessages(true);
    expect(handler.wrap(thrower('a'))).toThrow(`${PREFIX}a`);
    expect(handler.wrap(thrower({message: 'b'}))).toThrow({message: `${PREFIX}b`});
  });

  for (const [name, method] of Object.entries({
    setTimeout: 'protectWindowSetTimeout',
    setInterval: 'protectWindowSetInterval',
    requestAnimationFrame: 'protectWindowRequestAnimationFrame',
  })) {
    it(`protects the callbacks of ${name} until it is disposed of`, () => {
      const real = window[name];
      const schedule = (window[name] = (...args) => args);
      try {
        handler[method]();
        const [callback, ...rest] = window[name](thrower('a'), 5, 'x');
        expect(callback).toThrowError(`${PREFIX}a`);
        expect(window[name]('throw "b"')[0]).toThrowError(`${PREFIX}b`);
        handler.dispose();
        expect(callback).toThrow('a');
        expect([rest, reported]).toEqual([
          [5, 'x'],
          ['a', 'b'],
        ]);
        expect(window[name] === schedule).toBe(name !== 'requestAnimationFrame');
      } finally {
        window[name] = real;
      }
    });
  }

  it('reports unhandled rejections', () => {
    const view = {onunhandledrejection: null};
    handler.catchUnhandledRejections(view);
    expect(() => view.onunhandledrejection({reason: 'a'})).toThrowError(`${PREFIX}a`);
    expect(() => view.onunhandledrejection({})).toThrowError(`${PREFIX}uncaught error`);
    expect(reported.length).toBe(2);
  });

  difference(
    'shared-state',
    "`debug.ErrorHandler` does not run one function in place of another that has that one's properties.",
    () => {
      const first = () => 'first';
      handler.protectEntryPoint(first);
      return [Object.assign, Object.setPrototypeOf].map((share) =>
        handler.protectEntryPoint(share(() => 'second', first))(),
      );
    },
    {original: ['first', 'first'], ours: ['second', 'second']},
  );

  difference(
    'plain-fault',
    '`debug.ErrorHandler` protects a frozen function.',
    () => handler.protectEntryPoint(Object.freeze(() => 5))(),
    {original: throws(TypeError), ours: 5},
  );
});
