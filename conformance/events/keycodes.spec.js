import {difference, hasDom} from '../support/spec.js';

describe('goog.events.KeyCodes', () => {
  difference(
    'restored-names',
    "`KeyCodes.FF_DE_PLUS` exists, as in Clojure's fork",
    () => goog.events.KeyCodes.FF_DE_PLUS,
    {original: undefined, ours: 171},
  );

  it('knows which keys type and edit', () => {
    const {A, BACKSPACE, F5, LEFT, isCharacterKey, isTextModifyingKeyEvent, firesKeyPressEvent} =
      goog.events.KeyCodes;
    const keys = [A, BACKSPACE, F5, LEFT];
    expect(keys.map(isCharacterKey)).toEqual([true, false, false, false]);
    expect(keys.map((keyCode) => firesKeyPressEvent(keyCode))).toEqual([true, false, false, false]);
    expect(keys.map((keyCode) => isTextModifyingKeyEvent({keyCode}))).toEqual([
      true,
      true,
      false,
      false,
    ]);
    expect(isTextModifyingKeyEvent({keyCode: A, metaKey: true})).toBeFalse();
  });

  it('normalizes the codes of one browser', () => {
    const {normalizeKeyCode, normalizeGeckoKeyCode, normalizeMacWebKitKeyCode} =
      goog.events.KeyCodes;
    expect([0, 59, 61, 65, 173, 224].map(normalizeGeckoKeyCode)).toEqual([
      224, 186, 187, 65, 189, 91,
    ]);
    expect([normalizeMacWebKitKeyCode(93), normalizeKeyCode(65)]).toEqual([91, 65]);
  });
});

describe('the tables of goog.events', () => {
  it('name keys', () => {
    expect([goog.events.KeyNames[27], goog.events.Keys.DOWN]).toEqual(['esc', 'ArrowDown']);
  });

  it('choose pointer events where there are any', () => {
    expect([
      goog.events.PointerFallbackEventType.POINTERUP,
      goog.events.PointerAsMouseEventType.MOUSEUP,
      goog.events.PointerTouchFallbackEventType.POINTERUP,
      goog.events.PointerAsTouchEventType.TOUCHEND,
    ]).toEqual(
      hasDom ? Array(4).fill('pointerup') : ['mouseup', 'mouseup', 'touchend', 'touchend'],
    );
    expect(goog.events.MouseAsMouseEventType.MOUSEUP).toBe('mouseup');
  });
});
