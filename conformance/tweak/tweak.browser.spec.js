import {difference, itWithAsserts} from '../support/spec.js';
import {itPassesAxe, useStage} from '../support/widgets.js';

const {tweak} = goog;
const {
  BooleanGroup,
  BooleanInGroupSetting,
  BooleanSetting,
  NumericSetting,
  Registry,
  StringSetting,
} = tweak;

/** Registers the entry with a registry for the query, and returns the entry. */
const under = (query, entry) => (new Registry(query).register(entry), entry);

beforeAll(() => {
  const {href} = location;
  history.replaceState(null, '', '?fast=TRUE&n=7&flags=-a,+B');
  tweak.getRegistry();
  history.replaceState(null, '', href);
});

describe('goog.tweak', () => {
  it("reads the page's query, and otherwise gives the default", () => {
    tweak.registerBoolean('Fast', '');
    tweak.registerNumber('Count', '', 3, {paramName: 'n', label: 'How many'});
    tweak.registerString('Mood', '', undefined, {validValues: ['calm', 'wild']});
    expect([tweak.getBoolean('Fast'), tweak.getNumber('Count'), tweak.getString('Mood')]).toEqual([
      true,
      7,
      'calm',
    ]);
    expect(tweak.getRegistry().getEntry('Count').label).toBe('How many');
  });

  it('lets the switches of a group share a parameter', () => {
    tweak.beginBooleanGroup('Flags', '');
    tweak.registerBoolean('A', '', true);
    tweak.registerBoolean('Second', '', false, {token: 'b'});
    tweak.registerBoolean('C', '', true);
    tweak.endBooleanGroup();
    expect(['A', 'Second', 'C'].map((id) => tweak.getBoolean(id))).toEqual([false, true, true]);
    const group = tweak.getRegistry().getEntry('Flags');
    expect([group.getNewValueEncoded(), Object.keys(group.getChildEntries())]).toEqual([
      '-a,b',
      ['a', 'b', 'c'],
    ]);
    expect(group.getChildEntries().b.getGroup()).toBe(group);
  });

  it('calls back for a button, and for a tweak that needs no restart', () => {
    const heard = [];
    const callback = (entry) => heard.push(entry.label);
    tweak.registerButton('Go', '', callback, 'Go!');
    tweak.registerNumber('Live', '', 1, {restartRequired: false, callback});
    const live = tweak.getRegistry().getNumericSetting('Live');
    tweak.getRegistry().getEntry('Go').fireCallbacks();
    [1, 2, 2].forEach((value) => live.setValue(value));
    live.removeCallback(callback);
    live.setValue(4);
    expect([heard, live.getValue()]).toEqual([['Go!', 'Live'], 4]);
  });

  itWithAsserts('refuses what makes no sense', () => {
    const late = new StringSetting('Late', '');
    late.getValue();
    for (const [act, message] of [
      [() => tweak.getBoolean('Nowhere'), /not registered: Nowhere/],
      [() => tweak.registerString('a b', ''), /illegal characters/],
      [() => tweak.registerString('S', '', '', {colour: 1}), /Unknown config options \(colour=1\)/],
      [() => tweak.registerString('S', '', '', {callback() {}}), /restartRequired: false/],
      [() => tweak.registerBoolean('S', '', true, {validValues: [1]}), /Cannot set validValues/],
      [() => late.setDefaultValue('x'), /Cannot call setDefaultValue/],
      [() => new BooleanInGroupSetting('S', '', null).setParamName('s'), /Use setToken/],
    ])
      expect(act).toThrowError(message);
  });

  difference(
    'shared-state',
    '`goog.tweak` leaves the options that it is given as they are, so that two tweaks can share them.',
    () => {
      const options = {validValues: [5, 6]};
      return ['One', 'Two'].map(
        (id) => (tweak.registerNumber(id, '', undefined, options), tweak.getNumber(id)),
      );
    },
    {original: [5, 0], ours: [5, 5]},
  );
});

describe('goog.tweak.Registry', () => {
  it('matches a choice in any case, and takes the default for what is no number', () => {
    const mood = new StringSetting('Mood', '');
    mood.setValidValues(['Calm', 'Wild']);
    const size = new NumericSetting('Size', '');
    size.setValidValues([2, 3]);
    expect([under('?MOOD=wILD', mood).getValue(), under('?size=big', size).getValue()]).toEqual([
      'Wild',
      2,
    ]);
    expect([mood.getValidValues(), size.getValidValues()]).toEqual([
      ['Calm', 'Wild'],
      [2, 3],
    ]);
  });

  it('leaves reading and writing the text to subclasses', () => {
    const setting = new tweak.BaseSetting('Id', '');
    for (const act of [
      () => setting.initialize(null),
      () => setting.getNewValueEncoded(),
      () => new tweak.BasePrimitiveSetting('Id', '', 0).encodeNewValue(),
    ])
      expect(act).toThrowError(/abstract method/);
  });

  it('holds a new value back for the next page, whose query it makes', () => {
    const registry = new Registry('?on=1');
    const entries = [
      new StringSetting('Text', ''),
      new BooleanSetting('On', ''),
      new NumericSetting('N', ''),
      new BooleanGroup('G', ''),
      new tweak.ButtonAction('B', '', fail),
    ];
    const heard = [];
    registry.addOnRegisterListener((entry) => heard.push(entry));
    entries.forEach((entry) => registry.register(entry));
    entries[0].setValue('a b,&');
    entries[2].setValue(2);
    expect([entries[0].getValue(), entries[0].getNewValue()]).toEqual(['', 'a b,&']);
    expect(registry.makeUrlQuery('?text=old&x=1')).toBe('?x=1&n=2&on=1&text=a+b,%26');
    expect([heard, registry.extractEntries(false, true)]).toEqual([entries, entries.slice(0, 4)]);
    expect([registry.hasEntry('On'), registry.hasEntry('on')]).toEqual([true, false]);
  });

  difference(
    'plain-fault',
    '`goog.tweak.Registry` reads a value with `=` in it whole, and a parameter whose name has capitals.',
    () => {
      const setting = new StringSetting('Id', '');
      setting.setParamName('myName');
      return [Registry.parseQueryParams('?a=b=c').a, under('?myName=x', setting).getValue()];
    },
    {original: ['b', ''], ours: ['b=c', 'x']},
  );

  difference(
    'user-keys',
    'A `goog.tweak.Registry` has no tweak named `constructor` until one is registered.',
    () => new Registry('').hasEntry('constructor'),
    {original: true, ours: false},
  );
});

describe('goog.tweak.TweakUi', () => {
  const stage = useStage();
  const labelsIn = (panel) =>
    [...panel.lastChild.children].map(
      (row) => row.firstChild.firstChild?.nodeValue ?? row.querySelector('label, a')?.textContent,
    );
  function show(...entries) {
    const registry = new Registry('');
    const ui = new tweak.TweakUi(registry);
    registry.register(entries[0]);
    stage.element.append(ui.render());
    entries.slice(1).forEach((entry) => registry.register(entry));
    return ui.getRootElement();
  }
  const send = (element, type, value) => {
    element.value = value;
    element.dispatchEvent(new Event(type));
  };

  it('lists settings, buttons, groups and namespaces, also those that come later', () => {
    const group = new BooleanGroup('Group', '');
    const root = show(
      new StringSetting('b', ''),
      new BooleanSetting('app.Inner', ''),
      group,
      new tweak.ButtonAction('Act', '', fail),
      new BooleanInGroupSetting('Member', '', group),
      new NumericSetting('a', ''),
      new BooleanSetting('app.Also', ''),
    );
    expect(labelsIn(root)).toEqual(['a: ', 'b: ', 'Act', 'Group »', 'app »', undefined]);
    const folds = [...root.querySelectorAll('fieldset')];
    expect(folds.map((fold) => labelsIn(fold.lastChild))).toEqual([['Member'], ['Also', 'Inner']]);
    folds[1].previousSibling.click();
    expect(folds.map((fold) => fold.style.display)).toEqual(['none', '']);
    expect(getComputedStyle(root).backgroundColor).toBe('rgb(255, 255, 204)');
  });

  it('keeps each control and its tweak in step', () => {
    const [on, count, mood] = [
      new BooleanSetting('A', ''),
      new NumericSetting('B', ''),
      new StringSetting('C', ''),
    ];
    const pressed = jasmine.createSpy();
    mood.setValidValues(['calm', '<wild>']);
    const root = show(on, count, mood, new tweak.ButtonAction('D', '', pressed));
    const [box, field, list, button] = root.querySelectorAll('label > *');
    box.click();
    send(field, 'blur', '4');
    send(field, 'blur', 'four');
    send(list, 'change', '<wild>');
    button.click();
    expect([on, count, mood].map((one) => one.getNewValue())).toEqual([true, 4, '<wild>']);
    mood.setValue('calm');
    expect([field.value, list.value, pressed.calls.count()]).toEqual(['4', 'calm', 1]);
  });

  it('shows a description as text, alone or with all the others', () => {
    const live = new BooleanSetting('A', '<i>');
    live.setRestartRequired(false);
    const panel = new tweak.EntriesPanel([live, new BooleanSetting('B', 'b')]);
    stage.element.append(panel.render());
    const marks = [...panel.getRootElement().querySelectorAll('b')];
    const shown = () =>
      marks.map(({nextSibling}) => !nextSibling.style.display && nextSibling.textContent);
    marks[0].click();
    expect(shown()).toEqual(['<i>(no restart required)', false]);
    panel.toggleAllDescriptions();
    expect(shown()[1]).toBe('b');
  });

  it('loads the page again with the new values', () => {
    const [registry, setting] = [new Registry(''), new BooleanSetting('On', '')];
    const place = {search: '', reload: jasmine.createSpy()};
    const helper = Object.assign(new goog.dom.DomHelper(), {getWindow: () => ({location: place})});
    registry.register(setting);
    const apply = new tweak.TweakUi(registry, helper).render().lastChild.lastChild;
    setting.setValue(true);
    apply.click();
    expect([place.search.endsWith('on=1'), place.reload.calls.count()]).toEqual([true, 0]);
    apply.click();
    expect(place.reload).toHaveBeenCalled();
  });

  it("shows the page's own tweaks, at once or behind a link", () => {
    expect(tweak.TweakUi.create().className).toBe(' goog-tweak-root');
    const holder = stage.element.appendChild(tweak.TweakUi.createCollapsible());
    expect(holder.textContent).toBe('Show Tweaks');
    holder.firstChild.click();
    expect(holder.lastChild.firstChild.textContent).toBe('Hide Tweaks');
  });

  itPassesAxe('labels its controls', () =>
    show(new StringSetting('a', ''), new BooleanSetting('b', '')),
  );
});
