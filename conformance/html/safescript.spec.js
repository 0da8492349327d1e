import {constant} from './samples.js';

describe('goog.html.SafeScript', () => {
  it('wraps a constant', () => {
    expect(String(goog.html.SafeScript.fromConstant(constant('run();')))).toBe('run();');
    expect(goog.html.SafeScript.fromConstant(constant(''))).toBe(goog.html.SafeScript.EMPTY);
  });

  it('writes JSON that cannot close its element', () => {
    expect(String(goog.html.SafeScript.fromJson({a: ['</script>', 1]}))).toBe(
      '{"a":["\\x3c/script>",1]}',
    );
  });
});
