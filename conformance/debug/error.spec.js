import {itWithConstructorFunctions} from '../support/spec.js';

describe('goog.debug.Error', () => {
  it('is an Error with a message, a cause and a stack', () => {
    const error = new goog.debug.Error(404, 'why');
    expect(error).toBeInstanceOf(Error);
    expect([String(error), error.cause, error.reportErrorToServer]).toEqual([
      'CustomError: 404',
      'why',
      true,
    ]);
    expect(error.stack).toMatch(/\n\s+at /);
  });

  it('has no message or cause unless given one', () => {
    const error = new goog.debug.Error();
    expect([error.message, 'cause' in error]).toEqual(['', false]);
  });

  itWithConstructorFunctions('can be subclassed by a constructor function', () => {
    function Timeout() {
      Timeout.base(this, 'constructor', 'late');
    }
    goog.inherits(Timeout, goog.debug.Error);
    expect([new Timeout().message, new Timeout() instanceof Error]).toEqual(['late', true]);
  });
});
