/** @fileoverview The form controls that edit tweaks. */

import type {DomHelper} from '../dom/dom.js';
import {NumericSetting} from './entries.js';
import type {BasePrimitiveSetting, BooleanSetting, StringSetting} from './entries.js';

/** Calls `show` now, and after each change of the setting. */
function follow(setting: BasePrimitiveSetting, show: () => void): void {
  show();
  setting.addCallback(show);
}

export function newCheckbox(setting: BooleanSetting, dom: DomHelper): Element {
  const box = dom.createDom('INPUT', {'type': 'checkbox'}) as HTMLInputElement;
  box.defaultChecked = setting.getNewValue();
  box.onchange = () => setting.setValue(box.checked);
  follow(setting, () => (box.checked = setting.getNewValue()));
  return box;
}

/** A list if the setting has choices, and otherwise a text box. Text that should be a number and is not is undone. */
export function newField(setting: StringSetting | NumericSetting, dom: DomHelper): Element {
  const choices: unknown[] | undefined = setting.getValidValues();
  const options = choices?.map((one) => dom.createDom('OPTION', {'value': `${one}`}, `${one}`));
  const field = (
    options ? dom.createDom('SELECT', null, options) : dom.createDom('INPUT', {'size': 5})
  ) as HTMLInputElement;
  const show = (): void => {
    field.value = String(setting.getNewValue());
  };
  const read = (): void => {
    if (!(setting instanceof NumericSetting)) setting.setValue(field.value);
    else if (isNaN(Number(field.value))) show();
    else setting.setValue(Number(field.value));
  };
  if (options) field.onchange = read;
  else field.onblur = read;
  follow(setting, show);
  return field;
}
