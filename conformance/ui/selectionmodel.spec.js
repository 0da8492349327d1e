import {expectCalls} from '../support/calls.js';

describe('goog.ui.SelectionModel', () => {
  let log, model, a, b, c;
  beforeEach(() => {
    log = [];
    [a, b, c] = ['a', 'b', 'c'].map((name) => ({
      name,
      setSelected: (isOn) => log.push(`${name} ${isOn}`),
    }));
    model = new goog.ui.SelectionModel([a]);
    model.listen('select', () => void log.push('event'));
  });

  it('deselects what it is given, and keeps it in order', () => {
    model.addItem(c);
    model.addItemAt(b, 1);
    model.addItem(null);
    expect(log).toEqual(['a false', 'c false', 'b false']);
    expectCalls(model, [
      ['getItems', [a, b, c]],
      ['getFirst', a],
      ['getLast', c],
      ['getItemAt', 3, null],
      ['indexOfItem', b, 1],
    ]);
    model.clear();
    expect(model.getItemCount()).toBe(0);
  });

  it('tells the old and the new item, and sends its event even if they are one', () => {
    model.addItems([b]);
    model.setSelectedItem(a);
    log.length = 0;
    model.setSelectedIndex(1);
    model.setSelectedItem(b);
    expect([log, model.getSelectedIndex()]).toEqual([['a false', 'b true', 'event', 'event'], 1]);
  });

  it('has no selection once the selected item is removed', () => {
    model.setSelectedItem(a);
    model.removeItemAt(0);
    expect([log.slice(3), model.getSelectedItem()]).toEqual([['event'], null]);
  });

  it('tells a handler in place of the items', () => {
    const handler = jasmine.createSpy();
    model.setSelectionHandler(handler);
    model.setSelectedItem(a);
    expect([log, model.getSelectionHandler()]).toEqual([['a false', 'event'], handler]);
    expect(handler).toHaveBeenCalledOnceWith(a, true);
    model.dispose();
    expect(model.getSelectedItem()).toBeNull();
  });
});

describe('goog.ui.ItemEvent', () => {
  it('names its item', () => {
    const [target, item] = [{}, {}];
    expect(new goog.ui.ItemEvent('add', target, item)).toEqual(
      jasmine.objectContaining({type: 'add', target, item}),
    );
  });
});
