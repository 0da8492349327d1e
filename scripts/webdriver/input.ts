/** Turns the calls of a spec's `drive`, which are Playwright's and DevTools', into WebDriver actions. */
import type {Actions} from './session.js';

/** WebDriver's code points for keys without a character, from U+E000 on. */
// prettier-ignore
const KEY_OFFSETS: Record<string, number> = {
  Backspace: 0x03, Tab: 0x04, Enter: 0x06, Shift: 0x08, Control: 0x09, ControlOrMeta: 0x09, Alt: 0x0a,
  Escape: 0x0c, Space: 0x0d, PageUp: 0x0e, PageDown: 0x0f, End: 0x10, Home: 0x11, ArrowLeft: 0x12,
  ArrowUp: 0x13, ArrowRight: 0x14, ArrowDown: 0x15, Insert: 0x16, Delete: 0x17, Meta: 0x3d,
  ...Object.fromEntries(Array.from({length: 12}, (_, at) => [`F${at + 1}`, 0x31 + at])),
};
const BUTTONS = ['left', 'middle', 'right'];

interface Point {
  x: number;
  y: number;
}

interface Press {
  button?: string;
  clickCount?: number;
}

const keyAction = (type: string) => (key: string) => ({
  type,
  value: key in KEY_OFFSETS ? String.fromCharCode(0xe000 + KEY_OFFSETS[key]) : key,
});
const chord = (keys: string[]) => [
  ...keys.map(keyAction('keyDown')),
  ...keys.toReversed().map(keyAction('keyUp')),
];
const keyboard = (actions: object[]): Actions => ({type: 'key', id: 'keyboard', actions});

const pointer = (pointerType: string, actions: object[]): Actions => ({
  type: 'pointer',
  id: pointerType,
  parameters: {pointerType},
  actions,
});
const move = ({x, y}: Point) => ({
  type: 'pointerMove',
  duration: 0,
  x: Math.round(x),
  y: Math.round(y),
});
const down = ({button = 'left'}: Press = {}) => ({
  type: 'pointerDown',
  button: BUTTONS.indexOf(button),
});
const up = (press?: Press) => ({...down(press), type: 'pointerUp'});

/** The input of one page. */
export class Input {
  private mouse: Point = {x: 0, y: 0};

  private readonly methods: Record<string, (...args: never[]) => Actions | undefined> = {
    'keyboard.down': (key: string) => keyboard([keyAction('keyDown')(key)]),
    'keyboard.up': (key: string) => keyboard([keyAction('keyUp')(key)]),
    'keyboard.press': (keys: string) => keyboard(chord(keys.split(/\+(?!$)/))),
    'keyboard.type': (text: string) => keyboard([...text].flatMap((key) => chord([key]))),
    'mouse.move': (x: number, y: number) => pointer('mouse', [move((this.mouse = {x, y}))]),
    'mouse.down': (press?: Press) => pointer('mouse', [down(press)]),
    'mouse.up': (press?: Press) => pointer('mouse', [up(press)]),
    'mouse.click': (x: number, y: number, press?: Press) => this.click({x, y}, press),
    'mouse.dblclick': (x: number, y: number) => this.click({x, y}, {clickCount: 2}),
    'mouse.wheel': (deltaX: number, deltaY: number) => ({
      type: 'wheel',
      id: 'wheel',
      actions: [{...move(this.mouse), type: 'scroll', deltaX, deltaY}],
    }),
    'Input.dispatchTouchEvent': ({type, touchPoints}: {type: string; touchPoints: Point[]}) => {
      if (type === 'touchCancel' || touchPoints.length > 1) return undefined;
      const press = type === 'touchStart' ? [down()] : type === 'touchEnd' ? [up()] : [];
      return pointer('touch', [...touchPoints.map(move), ...press]);
    },
  };

  /** Undefined if WebDriver has no such input, as for a pen, an input method or going offline. */
  actionsFor(method: string, args: unknown[]): Actions | undefined {
    return this.methods[method]?.(...(args as never[]));
  }

  private click(at: Point, press: Press = {}): Actions {
    const clicks = Array.from({length: press.clickCount ?? 1}, () => [down(press), up(press)]);
    return pointer('mouse', [move((this.mouse = at)), ...clicks.flat()]);
  }
}
