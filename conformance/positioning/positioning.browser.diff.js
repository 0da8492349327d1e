import fc from 'fast-check';
import {parse} from '../dom/page.js';
import {agree} from '../support/spec.js';
import {callsDuring} from '../support/trace.js';

const length = fc.integer({min: -20, max: 120});
const pair = fc.tuple(length, length);
const sizes = fc.tuple(fc.nat(150), fc.nat(150));
const edges = fc.option(fc.tuple(fc.nat(60), fc.nat(150), fc.nat(150), fc.nat(60)));
const corner = fc.constantFrom(0, 1, 2, 3, 4, 5, 8, 9, 12, 13);
const overflow = fc.nat(255);

describe('goog.positioning on generated input', () => {
  const boxOf = (lib, sides) => sides && new lib.math.Box(...sides);

  agree(
    'fits a box, under every set of flags',
    [pair, sizes, corner, edges, edges],
    (lib, point, size, pinned, margin, viewport) =>
      Array.from({length: 256}, (_, flags) => {
        const {rect, status} = lib.positioning.getPositionAtCoordinate(
          new lib.math.Coordinate(...point),
          new lib.math.Size(...size),
          pinned,
          boxOf(lib, margin),
          boxOf(lib, viewport),
          flags,
        );
        return `${rect} ${status}`;
      }).join(),
  );

  const POSITIONS = [
    (lib, {point}) => new lib.positioning.AbsolutePosition(...point),
    (lib, {point}) => new lib.positioning.ClientPosition(...point),
    (lib, {point}) => new lib.positioning.ViewportPosition(...point),
    (lib, {anchor, at, flags}) => new lib.positioning.AnchoredPosition(anchor, at, flags),
    (lib, {anchor, at, flags}) =>
      new lib.positioning.AnchoredViewportPosition(anchor, at, flags & 1),
    (lib, {anchor, at, flags}) =>
      new lib.positioning.MenuAnchoredPosition(anchor, at, flags & 1, flags & 2),
  ];

  agree(
    'places an element in a scrolled box',
    [fc.nat(POSITIONS.length - 1), pair, sizes, corner, corner, overflow, edges, fc.boolean()],
    (lib, kind, point, size, at, pinned, flags, margin, isRtl) => {
      const box =
        parse(`<div dir="${isRtl ? 'rtl' : 'ltr'}" style="position:relative;overflow:hidden;width:140px;height:140px">
        <p style="position:absolute;left:${point[0]}px;top:${point[1]}px;width:41px;height:21px"></p>
        <p style="position:absolute;width:${size[0]}px;height:${size[1]}px"></p><p style="height:300px"></p></div>`);
      document.body.append(box);
      box.scrollTop = 15;
      const [anchor, popup] = box.children;
      POSITIONS[kind](lib, {point, anchor, at, flags}).reposition(
        popup,
        pinned,
        boxOf(lib, margin),
      );
      box.remove();
      return popup.style.cssText;
    },
  );

  it("calls an anchored position's overrides alike", () => {
    const calls = (lib) => {
      const popup = document.body.appendChild(
        parse('<p style="position:absolute;width:9px;height:9px">'),
      );
      const position = new lib.positioning.AnchoredViewportPosition(
        document.body,
        0,
        true,
        boxOf(lib, [0, 1, 1, 0]),
      );
      const names = callsDuring(lib, () => position.reposition(popup, 0));
      popup.remove();
      return names.filter((name) => /adjustCorner|LastResort|positionAtAnchor/.test(name));
    };
    expect(calls(ours)).toEqual(calls(original));
  });
});
