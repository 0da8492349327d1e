import {parse} from './page.js';

describe('goog.dom.selection', () => {
  it('moves, reads and replaces the selection', () => {
    const {selection} = goog.dom;
    const field = parse('<textarea>ab\ncd</textarea>');
    selection.setEnd(field, 4);
    selection.setStart(field, 1);
    expect(selection.getText(field)).toBe('b\nc');
    selection.setText(field, 'X');
    expect([field.value, selection.getStart(field), selection.getEnd(field)]).toEqual([
      'aXd',
      1,
      2,
    ]);
    selection.setCursorPosition(field, 9);
    expect(selection.getEndPoints(field)).toEqual([3, 3]);
  });

  it('has nothing to offer in a number input', () => {
    const field = parse('<input type="number" value="12">');
    goog.dom.selection.setCursorPosition(field, 1);
    expect(goog.dom.selection.getEndPoints(field)).toEqual([0, 0]);
    expect(() => goog.dom.selection.getText(field)).toThrowError('Cannot get the selection text');
    expect(() => goog.dom.selection.setText(field, '')).toThrowError(
      'Cannot set the selection end',
    );
  });
});
