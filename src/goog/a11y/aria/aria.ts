/**
 * @fileoverview The roles and states that assistive technology reads. Unknown names fail an assertion.
 * @provide goog.a11y.aria
 */

import {assert, ENABLE_ASSERTS} from '../../asserts/asserts.js';
import {getOwnerDocument} from '../../dom/dom.js';
import {containsValue} from '../../object/object.js';
import {State} from './attributes.js';
import {getDefaultValuesMap} from './datatables.js';
import {Role} from './roles.js';

const HAS_OWN_ROLE =
  /^(?:A|AREA|BUTTON|HEAD|INPUT|LINK|MENU|META|OPTGROUP|OPTION|PROGRESS|SELECT|SOURCE|STYLE|TEXTAREA|TITLE|TRACK)$/;
const CONTAINER =
  /^(?:combobox|(?:tree)?grid|(?:radio|row)?group|listbox|menu|menubar|row|tablist|textbox|toolbar|tree)$/;

function attributeFor(state: string): string {
  if (ENABLE_ASSERTS) {
    assert(state, 'ARIA attribute cannot be empty.');
    assert(containsValue(State, state), 'No such ARIA attribute ' + state);
  }
  return 'aria-' + state;
}

/** Sets the role. `''` removes it. */
export function setRole(element: Element, role: Role | string): void {
  if (ENABLE_ASSERTS) assert(!role || containsValue(Role, role), 'No such ARIA role ' + role);
  if (role) element.setAttribute('role', role);
  else removeRole(element);
}

/** The `role` attribute, or null. */
export function getRole(element: Element): Role | null {
  return (element.getAttribute('role') as Role | null) || null;
}

/** Removes the `role` attribute. */
export function removeRole(element: Element): void {
  element.removeAttribute('role');
}

/** Tells whether the role is one that can have an active descendant. */
export function isContainerRole(element: Element): boolean {
  return CONTAINER.test(getRole(element) || '');
}

/** Asserts that the element has one of `roles`, unless its tag implies a role. */
export function assertRoleIsSetInternalUtil(element: Element, roles: ArrayLike<string>): void {
  if (HAS_OWN_ROLE.test(element.tagName)) return;
  const role = getRole(element);
  assert(role, 'The element ARIA role cannot be null.');
  assert(
    Array.prototype.indexOf.call(roles, role) >= 0,
    'Non existing or incorrect role set for element.The role set is "%s". The role should be any of "%s". Check the ARIA specification for more details http://www.w3.org/TR/wai-aria/roles.',
    role,
    roles,
  );
}

/** Sets a state. A list is joined with spaces. An empty value sets the default, or removes a state that has none. */
export function setState(
  element: Element,
  state: State | string,
  value: string | boolean | number | string[],
): void {
  const name = attributeFor(state);
  const text = Array.isArray(value) ? value.join(' ') : value;
  const chosen = text === '' || text == null ? getDefaultValuesMap()[state] : text;
  if (chosen === undefined) element.removeAttribute(name);
  else element.setAttribute(name, String(chosen));
}

/** Flips a state between true and false, from false if it is not set. Any other value is removed. */
export function toggleState(element: Element, state: State | string): void {
  const value = getState(element, state);
  if (value === 'true') setState(element, state, false);
  else if (value === 'false' || !value.trim()) setState(element, state, true);
  else element.removeAttribute(attributeFor(state));
}

/** Removes a state. */
export function removeState(element: Element, state: State): void {
  element.removeAttribute(attributeFor(state));
}

/** Tells whether a state is set, even to `''`. */
export function hasState(element: Element, state: State | string): boolean {
  return element.hasAttribute(attributeFor(state));
}

/** A state as text, or `''`. */
export function getState(element: Element, state: State | string): string {
  return element.getAttribute(attributeFor(state)) ?? '';
}

/** A state that is asserted to be true or false, or null if it is not set. */
export function getStateBoolean(element: Element, state: State | string): boolean | null {
  const value = element.getAttribute(attributeFor(state));
  if (value === null) return null;
  assert(value === 'true' || value === 'false');
  return value === 'true';
}

/** A state that is asserted to be a number, or null if it is not set. */
export function getStateNumber(element: Element, state: State | string): number | null {
  const value = element.getAttribute(attributeFor(state));
  if (value === null) return null;
  assert(!isNaN(Number(value)));
  return Number(value);
}

/** A state that is asserted to be neither a boolean nor a number, or null if it is empty or not set. */
export function getStateString(element: Element, state: State | string): string | null {
  const value = getState(element, state);
  if (!value) return null;
  assert(value !== 'true' && value !== 'false' && isNaN(Number(value)));
  return value;
}

/** A state, split at white space. */
export function getStringArrayStateInternalUtil(element: Element, state: State): ArrayLike<string> {
  const value = getState(element, state);
  return value ? value.split(/\s+/) : [];
}

/** The element that `aria-activedescendant` names, or null. */
export function getActiveDescendant(element: Element): Element | null {
  return getOwnerDocument(element).getElementById(getState(element, State.ACTIVEDESCENDANT));
}

/** Points `aria-activedescendant` at an element, which needs an id. Null removes it. */
export function setActiveDescendant(element: Element, active: Element | null): void {
  setState(
    element,
    State.ACTIVEDESCENDANT,
    active ? assert(active.id, 'The active element should have an id.') : '',
  );
}

/** The `aria-label`, or `''`. */
export function getLabel(element: Element): string {
  return getState(element, State.LABEL);
}

/** Sets `aria-label`. `''` removes it. */
export function setLabel(element: Element, label: string): void {
  setState(element, State.LABEL, label);
}
