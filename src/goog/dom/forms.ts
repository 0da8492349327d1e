/**
 * @fileoverview The values of forms and their controls.
 * @provide goog.dom.forms
 */

import {Map as StructsMap} from '../structs/map.js';
import {openBlank} from '../window/window.js';
import {InputType} from './inputtype.js';
import {setFormElementAction} from './safe.js';

const toArray = (list: any): any[] => Array.prototype.slice.call(list);

const typeOf = (control: any): string =>
  typeof control.type === 'string' ? control.type.toLowerCase() : '';

/** A form's own property, even when a field of the same name hides it. */
function propertyOf(form: any, name: string): any {
  return Reflect.get(Object.getPrototypeOf(form) as object, name, form) ?? form[name];
}

const controlsOf = (form: any): any[] => toArray(propertyOf(form, 'elements'));

/**
 * The value of a control: a list for a multiple select, and null where nothing is checked or selected.
 * @closure param {null|!Element|!RadioNodeList<?>} control
 */
export function getValue(control: Element | RadioNodeList | null): string | string[] | null {
  const field: any = control;
  switch (typeOf(field)) {
    case InputType.CHECKBOX:
    case InputType.RADIO:
      return field.checked ? field.value : null;
    case InputType.SELECT_ONE:
      return field.options[field.selectedIndex]?.value ?? null;
    case InputType.SELECT_MULTIPLE: {
      const chosen = toArray(field.options).filter((option) => option.selected);
      return chosen.length ? chosen.map((option) => option.value) : null;
    }
    default:
      return field.value ?? null;
  }
}

/** Sets the value of a control. A box is checked by a truthy value, and a multiple select takes a list. */
export function setValue(control: Element | null, value?: unknown): void {
  const field: any = control;
  const given: any = value;
  switch (typeOf(field)) {
    case InputType.CHECKBOX:
    case InputType.RADIO:
      field.checked = given;
      break;
    case InputType.SELECT_ONE:
      field.selectedIndex = toArray(field.options)
        .map((option) => option.value)
        .indexOf(given);
      break;
    case InputType.SELECT_MULTIPLE: {
      const wanted = new Set(
        typeof given === 'string' ? [given] : toArray(given || []).map(String),
      );
      toArray(field.options).forEach((option) => (option.selected = wanted.has(option.value)));
      break;
    }
    default:
      field.value = given ?? '';
  }
}

/** The value of the control with this name or id. Of several, the first value that is not empty. */
export function getValueByName(
  form: HTMLFormElement | null,
  name: string,
): string | string[] | null {
  const controls = propertyOf(form, 'elements');
  const found = controls.namedItem(name) || controls[name];
  if (!found) return null;
  return found.type ? getValue(found) : toArray(found).map(getValue).filter(Boolean)[0] || null;
}

/** Tells whether the control's value is not empty. */
export function hasValue(control: Element | null): boolean {
  return !!getValue(control);
}

/** Tells whether `getValueByName` is not empty. */
export function hasValueByName(form: HTMLFormElement | null, name: string): boolean {
  return !!getValueByName(form, name);
}

/** Tells whether the form has an enabled file input. */
export function hasFileInput(form: HTMLFormElement | null): boolean {
  return controlsOf(form).some(
    (control) => !control.disabled && typeOf(control) === InputType.FILE,
  );
}

/** Disables or enables a control, or all those of a form. A disabled one loses the focus. */
export function setDisabled(element: Element | null, isDisabled: boolean): void {
  (propertyOf(element, 'tagName') === 'FORM' ? controlsOf(element) : [element]).forEach(
    (control: any) => {
      if (isDisabled) control.blur();
      control.disabled = isDisabled;
    },
  );
}

/** Focuses a control and selects any text in it. */
export function focusAndSelect(control: Element | null): void {
  const field: any = control;
  field.focus();
  field.select?.();
}

/** Visits what the form would send, less files and buttons. Each image input counts as clicked at its corner. */
function forEachEntry(
  form: HTMLFormElement | null,
  visit: (name: string, value: string) => void,
): void {
  controlsOf(form).forEach((control) => {
    if (
      control.form !== form ||
      control.disabled ||
      /^(?:button|fieldset|file|reset|submit)$/.test(typeOf(control))
    )
      return;
    const value = getValue(control);
    if (Array.isArray(value)) value.forEach((chosen) => visit(control.name, chosen));
    else if (value !== null) visit(control.name, value);
  });
  toArray(form!.getElementsByTagName('input')).forEach((input) => {
    if (input.form !== form || typeOf(input) !== InputType.IMAGE) return;
    visit(input.name, input.value);
    visit(input.name + '.x', '0');
    visit(input.name + '.y', '0');
  });
}

function addEntry(entries: StructsMap<string, string[]>, name: string, value: string): void {
  if (!entries.has(name)) entries.set(name, []);
  entries.get(name)!.push(value);
}

/** The values of the enabled controls, by name. Files and buttons are left out. */
export function getFormDataMap(form: HTMLFormElement | null): StructsMap<string, string[]> {
  const entries = new StructsMap<string, string[]>();
  forEachEntry(form, (name, value) => addEntry(entries, name, value));
  return entries;
}

/** The entries of `getFormDataMap` as a query string, in the form's order. */
export function getFormDataString(form: HTMLFormElement | null): string {
  const pairs: string[] = [];
  forEachEntry(form, (name, value) =>
    pairs.push(`${encodeURIComponent(name)}=${encodeURIComponent(value)}`),
  );
  return pairs.join('&');
}

/** Submits the form from a new window, as if by `button`. False if the window was blocked. */
export function submitFormInNewWindow(form: HTMLFormElement, button?: HTMLElement): boolean {
  const entries = getFormDataMap(form);
  if (button) {
    if (typeOf(button) !== InputType.SUBMIT)
      throw new Error('opt_submitElement does not have a valid type.');
    const {name, value} = button as HTMLButtonElement;
    addEntry(entries, name, value);
  }
  const setting = (name: string): string =>
    button?.getAttribute('form' + name) || propertyOf(form, name);
  return submitFormDataInNewWindow(setting('action'), setting('method'), entries);
}

/** Submits `entries` from a new window, with no referrer. False if the window was blocked. */
export function submitFormDataInNewWindow(
  action: string,
  method: string,
  entries: StructsMap<string, string[]>,
): boolean {
  const doc = openBlank('', {'noreferrer': true})?.document;
  if (!doc) return false;
  const form = doc.createElement('form') as HTMLFormElement;
  form.method = method;
  setFormElementAction(form, action);
  // A form that is not in a document is not sent.
  (doc.body || doc.documentElement)?.appendChild(form);
  // Fields can hide the form's methods.
  const methods = HTMLFormElement.prototype;
  entries.forEach((values: string[], name: string) =>
    values.forEach((value) => {
      const input = doc.createElement('input') as HTMLInputElement;
      input.type = InputType.HIDDEN;
      input.name = name;
      input.value = value;
      methods.appendChild.call(form, input);
    }),
  );
  methods.submit.call(form);
  return true;
}
