import {expectCalls} from '../support/calls.js';
import {useFakeClock} from '../support/clock.js';
import {difference} from '../support/spec.js';
import {click, eventsOf, itPassesAxe, press, useStage} from '../support/widgets.js';

const {ComboBox, ComboBoxItem, MenuSeparator} = goog.ui;
const stage = useStage();

function newBox(arrange = () => {}) {
  const box = new ComboBox();
  box.setDefaultText('Fruit');
  for (const name of ['Apple', 'Apricot', '<b>Fig</b>']) box.addItem(new ComboBoxItem(name));
  arrange(box);
  return stage.render(box);
}

const shown = () =>
  [...document.querySelectorAll('.goog-menuitem')]
    .filter((item) => item.checkVisibility())
    .map((item) => item.textContent);

describe('goog.ui.ComboBox', () => {
  const tick = useFakeClock();

  it('has a named field, and perhaps an arrow', () => {
    const box = newBox((one) => (one.setFieldName('fruit'), one.setUseDropdownArrow(true)));
    const field = box.getInputElement();
    expect([field.name, field.placeholder, field.nextSibling.textContent]).toEqual([
      'fruit',
      'Fruit',
      '▼',
    ]);
    expect(box.getLabelInput().getElement()).toBe(field);
    expectCalls(box, [
      ['getFieldName', 'fruit'],
      ['getDefaultText', 'Fruit'],
      ['canDecorate', false],
      ['setEnabled', false, undefined],
      ['isEnabled', false],
    ]);
    expect(box.getElement().className).toBe('goog-combobox goog-combobox-disabled');
  });

  it('narrows as the user types, and takes the highlighted item on Enter', async () => {
    const box = newBox();
    const heard = eventsOf(box, ['action', 'change']);
    await click(box.getInputElement());
    expect(shown()).toEqual(['Apple', 'Apricot', '<b>Fig</b>']);
    await press('a');
    expect([shown(), box.getItemAt(0).getContentElement().innerHTML]).toEqual([
      ['Apple', 'Apricot'],
      '<b>A</b>pple',
    ]);
    await press('ArrowDown', 'Enter');
    expect([box.getValue(), shown(), heard]).toEqual([
      'Apricot',
      [],
      ['change', 'action', 'change'],
    ]);
  });

  it('keeps sticky items, follows its match function, and closes after the blur', () => {
    const box = newBox();
    const matches = (caption, token) => caption.includes(token);
    box.setMatchFunction(matches);
    box.getItemAt(0).setSticky(true);
    box.getInputElement().focus();
    box.setValue(' <B ');
    expect([shown(), box.getToken(), box.getMatchFunction()]).toEqual([
      ['Apple', '<b>Fig</b>'],
      '&lt;b',
      matches,
    ]);
    tick(1);
    box.getInputElement().blur();
    tick(250);
    expect(box.getMenu().isVisible()).toBeFalse();
  });

  it('disposes of the items that it removes', () => {
    const box = newBox();
    const separator = new MenuSeparator();
    box.addItemAt(separator, 1);
    box.removeItemAt(1);
    expect([separator.isDisposed(), box.getItemCount()]).toEqual([true, 3]);
    box.removeAllItems();
    expect(box.getItemCount()).toBe(0);
  });

  it('registers its items for decoration', () => {
    expect(goog.ui.registry.getDecoratorByClassName('goog-combobox-item')).toBeInstanceOf(
      ComboBoxItem,
    );
  });

  function opened() {
    const box = newBox();
    box.getInputElement().focus();
    box.setValue('apr');
    return box.getInputElement();
  }

  difference(
    'accessibility',
    "A ComboBox's field says that it has a menu, and which item is highlighted",
    () =>
      ((field) => [field.ariaHasPopup, goog.a11y.aria.getActiveDescendant(field)?.textContent])(
        opened(),
      ),
    {original: [null, undefined], ours: ['menu', 'Apricot']},
  );

  itPassesAxe('is a field with a menu', opened);

  it('takes the highlighted item on Tab, and keeps the focus', async () => {
    const field = opened();
    await press('Tab');
    expect([field.value, shown(), document.activeElement]).toEqual(['Apricot', [], field]);
  });
});
