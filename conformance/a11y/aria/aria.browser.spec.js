import {FRAME, parse, usePage, write} from '../../dom/page.js';
import {difference, itWithAsserts, throws} from '../../support/spec.js';

describe('goog.a11y.aria', () => {
  const show = usePage();
  let aria, element;
  beforeEach(() => {
    aria = goog.a11y.aria;
    element = show('<div><p id="item"></p></div>');
  });

  it('sets, reads and removes a role', () => {
    aria.setRole(element, aria.Role.TAB_LIST);
    expect([aria.getRole(element), aria.isContainerRole(element)]).toEqual(['tablist', true]);
    aria.assertRoleIsSetInternalUtil(element, ['tablist']);
    aria.removeRole(element);
    expect([aria.getRole(element), aria.isContainerRole(element)]).toEqual([null, false]);
  });

  it('knows which roles are containers', () => {
    const containers = [...new Set(Object.values(aria.Role))].filter((role) =>
      aria.isContainerRole(parse(`<p role="${role}"></p>`)),
    );
    expect(containers.join(' ')).toBe(
      'combobox grid group listbox menu menubar radiogroup row rowgroup tablist textbox toolbar tree treegrid',
    );
  });

  for (const [state, value, getter, expected, unset] of [
    ['checked', false, 'getState', 'false', ''],
    ['checked', false, 'getStateBoolean', false, null],
    ['level', 0, 'getStateNumber', 0, null],
    ['owns', ['a', 'b'], 'getStringArrayStateInternalUtil', ['a', 'b'], []],
    ['busy', true, 'hasState', true, false],
  ]) {
    it(`${getter} reads aria-${state}, set and removed`, () => {
      aria.setState(element, state, value);
      expect(aria[getter](element, state)).toEqual(expected);
      aria.removeState(element, state);
      expect(aria[getter](element, state)).toEqual(unset);
    });
  }

  it('getStateString reads text, and null for none', () => {
    element = parse('<p aria-sort="other" aria-label=""></p>');
    expect([aria.getStateString(element, 'sort'), aria.getStateString(element, 'label')]).toEqual([
      'other',
      null,
    ]);
  });

  difference(
    'plain-fault',
    '`goog.a11y.aria.getStateString` gives null for a state that is not set, and fails no assertion',
    () => aria.getStateString(element, 'sort'),
    {original: throws(Error), ours: null},
  );

  it('turns an empty value into the default, or into nothing', () => {
    for (const state of Object.values(aria.State)) aria.setState(element, state, '');
    expect(
      Array.from(element.attributes, ({name, value}) => `${name.slice(5)}=${value}`).join(),
    ).toBe(
      'atomic=false,autocomplete=none,busy=false,disabled=false,dropeffect=none,haspopup=false,hidden=false,invalid=false,live=off,multiline=false,multiselectable=false,orientation=vertical,readonly=false,relevant=additions text,required=false,sort=none',
    );
    expect(goog.a11y.aria.datatables.getDefaultValuesMap()['busy']).toBeFalse();
  });

  it('toggles true and false, and removes any other value', () => {
    const toggled = ['true', 'false', ' ', aria.CheckedValues.MIXED].map((value) => {
      element.setAttribute('aria-checked', value);
      aria.toggleState(element, 'checked');
      return element.getAttribute('aria-checked');
    });
    expect(toggled).toEqual(['false', 'true', 'true', null]);
  });

  it('keeps a label and an active descendant', () => {
    aria.setLabel(element, 'Name');
    aria.setActiveDescendant(element, element.firstChild);
    expect([aria.getLabel(element), aria.getActiveDescendant(element)]).toEqual([
      'Name',
      element.firstChild,
    ]);
    aria.setActiveDescendant(element, null);
    expect(aria.getActiveDescendant(element)).toBeNull();
  });

  itWithAsserts('refuses unknown names and values of the wrong kind', () => {
    expect(() => aria.setRole(element, 'hero')).toThrowError(/No such ARIA role hero/);
    expect(() => aria.getState(element, 'mood')).toThrowError(/No such ARIA attribute mood/);
    expect(() => aria.setActiveDescendant(element, element)).toThrowError(/should have an id/);
    expect(() => aria.assertRoleIsSetInternalUtil(element, ['tab'])).toThrowError(/cannot be null/);
    expect(() =>
      aria.assertRoleIsSetInternalUtil(parse('<p role="row"></p>'), ['tab']),
    ).toThrowError(/is "row".*any of "tab"/);
    expect(() => aria.assertRoleIsSetInternalUtil(parse('<input>'), ['tab'])).not.toThrow();
    aria.setLabel(element, '5');
    expect(() => aria.getStateBoolean(element, 'label')).toThrowError(/Assertion failed/);
    expect(() => aria.getStateString(element, 'label')).toThrowError(/Assertion failed/);
  });

  it('announces through one region for each priority, changing a repeat so that it is read', () => {
    const doc = write(show(FRAME), '<body>');
    const announcer = new goog.a11y.aria.Announcer(goog.dom.getDomHelper(doc));
    const region = doc.getElementById(announcer.getLiveRegionId(aria.LivePriority.POLITE));
    region.setAttribute('aria-hidden', 'true');
    const said = ['a', 'a', 'a', '', 'a'].map(
      (message) => (announcer.say(message), region.textContent),
    );
    expect(said).toEqual(['a', 'a\xa0', 'a', '', 'a\xa0']);
    announcer.say('<b>', aria.LivePriority.ASSERTIVE);
    expect(
      Array.from(doc.body.children, (child) => [
        child.ariaLive,
        child.ariaAtomic,
        child.ariaHidden,
        child.textContent,
      ]),
    ).toEqual([
      ['polite', 'true', null, 'a\xa0'],
      ['assertive', 'true', null, '<b>'],
    ]);
    announcer.dispose();
    expect(doc.body.innerHTML).toBe('');
  });
});
