import fc from 'fast-check';
import {agree} from '../support/spec.js';

const platform = fc
  .record({GECKO: fc.boolean(), MAC: fc.boolean()})
  .map((flags) => ({...flags, WEBKIT: !flags.GECKO}));
const flag = fc.boolean();
const modifiers = fc.subarray(['shiftKey', 'ctrlKey', 'altKey', 'metaKey']).map((down) => ({
  shiftKey: false,
  ctrlKey: false,
  altKey: false,
  metaKey: false,
  ...Object.fromEntries(down.map((name) => [name, true])),
}));
const code = fc.constantFrom(0, 8, 13, 16, 17, 18, 27, 37, 59, 63, 65, 91, 93, 97, 191, 224);

function on(lib, flags, body) {
  const usual = {...lib.userAgent};
  Object.assign(lib.userAgent, flags);
  try {
    return body();
  } finally {
    for (const name in flags) lib.userAgent[name] = usual[name];
  }
}

describe('keys and wheels, in each engine and system', () => {
  agree(
    'KeyCodes classes every code alike',
    [platform, fc.option(code, {nil: undefined}), modifiers],
    (lib, flags, held, down) =>
      on(lib, flags, () => {
        const {KeyCodes} = lib.events;
        return Array.from({length: 257}, (_, keyCode) => [
          KeyCodes.isCharacterKey(keyCode),
          KeyCodes.normalizeKeyCode(keyCode),
          KeyCodes.isTextModifyingKeyEvent({keyCode, ...down}),
          KeyCodes.firesKeyPressEvent(
            keyCode,
            held,
            down.shiftKey,
            down.ctrlKey,
            down.altKey,
            down.metaKey,
          ),
        ]).join(';');
      }),
  );

  const stroke = fc.tuple(
    fc.constantFrom('keydown', 'keydown', 'keypress', 'keyup'),
    code,
    code,
    flag,
    modifiers,
  );
  agree(
    'KeyHandler sends the same strokes',
    [platform, fc.array(stroke, {maxLength: 30, size: 'max'})],
    (lib, flags, strokes) =>
      on(lib, flags, () => {
        // The original works this out from the flags when it loads.
        lib.events.KeyHandler.SAVE_ALT_FOR_KEYPRESS_ = flags.MAC && flags.GECKO;
        const [source, log] = [new EventTarget(), []];
        new lib.events.KeyHandler(source).listen('key', (event) => {
          log.push([event.keyCode, event.charCode, event.repeat, event.altKey].join());
        });
        for (const [type, keyCode, other, isSame, down] of strokes) {
          source.dispatchEvent(
            Object.assign(new Event(type), {keyCode, charCode: isSame ? keyCode : other}, down),
          );
        }
        delete lib.events.KeyHandler.SAVE_ALT_FOR_KEYPRESS_;
        return log;
      }),
  );

  const amount = fc.constantFrom(0, 7, -40, 120, -32768);
  const turn = fc.oneof(
    fc.record({
      type: fc.constant('mousewheel'),
      wheelDelta: amount,
      wheelDeltaX: fc.option(amount, {nil: undefined}),
      wheelDeltaY: amount,
    }),
    fc.record({
      type: fc.constant('DOMMouseScroll'),
      detail: amount,
      axis: fc.constantFrom(1, 2, undefined),
      HORIZONTAL_AXIS: fc.constant(1),
    }),
  );
  for (const name of ['WheelHandler', 'MouseWheelHandler']) {
    agree(
      `${name} measures alike`,
      [platform, turn, fc.constantFrom(2, 1000)],
      (lib, flags, native, max) =>
        on(lib, flags, () => {
          const handler =
            name === 'WheelHandler'
              ? new lib.events.WheelHandler(new EventTarget())
              : new lib.events.MouseWheelHandler(new EventTarget());
          handler.setMaxDeltaX?.(max);
          let seen;
          lib.events.listen(handler, ['wheel', 'mousewheel'], (event) => {
            seen = ['type', 'detail', 'deltaMode', 'deltaX', 'deltaY', 'deltaZ', 'pixelDeltaY'].map(
              (key) => event[key],
            );
          });
          handler.handleEvent(new lib.events.BrowserEvent(native));
          return seen;
        }),
    );
  }
});
