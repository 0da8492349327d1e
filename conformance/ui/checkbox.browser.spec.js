import {click, eventsOf, itPassesAxe, press, useStage} from '../support/widgets.js';

const {Checkbox, CheckboxRenderer} = goog.ui;
const stage = useStage();
const looksOf = (box) => [box.getElement().className, box.getElement().ariaChecked];

describe('goog.ui.Checkbox', () => {
  it('has three values, and toggles between two', () => {
    const box = stage.render(new Checkbox(Checkbox.State.UNDETERMINED));
    expect(looksOf(box)).toEqual(['goog-checkbox goog-checkbox-undetermined', 'mixed']);
    expect([box.isChecked(), box.isUnchecked(), box.isUndetermined()]).toEqual([
      false,
      false,
      true,
    ]);
    box.toggle();
    expect(looksOf(box)).toEqual(['goog-checkbox goog-checkbox-checked', 'true']);
    box.toggle();
    expect(looksOf(box)).toEqual(['goog-checkbox goog-checkbox-unchecked', 'false']);
    expect(box.getRenderer()).toBe(CheckboxRenderer.getInstance());
    expect(() => box.setChecked('maybe')).toThrowError('Invalid checkbox state: maybe');
  });

  it('reads its value from markup', () => {
    const values = ['', 'goog-checkbox-checked', 'goog-checkbox-undetermined'].map((name) =>
      stage.own(goog.ui.decorate(stage.add(`<i class="goog-checkbox ${name}"></i>`))).getChecked(),
    );
    expect(values).toEqual([false, true, null]);
  });

  it('toggles by its label and by Space, but not by a link in the label', async () => {
    const box = stage.render(new Checkbox());
    const label = stage.add('<p><b>Agree</b> <a href="#terms">terms</a></p>');
    box.setLabel(label);
    const events = eventsOf(box, ['check', 'uncheck', 'change']);
    await click(label.firstChild);
    await press('Space', 'Enter');
    label.lastChild.addEventListener('click', (event) => event.preventDefault());
    await click(label.lastChild);
    expect(events).toEqual(['check', 'change', 'uncheck', 'change']);
    expect(box.getElement().getAttribute('aria-labelledby')).toBe(label.id);
  });

  it('lets a listener veto the change', () => {
    const box = stage.render(new Checkbox());
    box.listen('check', () => false);
    box.getElement().click();
    expect(box.getChecked()).toBeFalse();
  });

  itPassesAxe('is accessible with a label', () =>
    stage.render(new Checkbox()).setLabel(stage.add('<p>Agree</p>')),
  );
});
