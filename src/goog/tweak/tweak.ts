/**
 * @fileoverview Settings for developers, which are read from the page's query. The compiler checks
 * the calls of `register…` and `get…`, whose ids must be literals.
 * @provide goog.tweak
 * @provide goog.tweak.ConfigParams
 */

import {assert, assertInstanceof, fail} from '../asserts/asserts.js';
import {
  BaseSetting,
  BooleanGroup,
  BooleanInGroupSetting,
  BooleanSetting,
  ButtonAction,
  NumericSetting,
  StringSetting,
} from './entries.js';
import type {BaseEntry, BasePrimitiveSetting} from './entries.js';
import {Registry} from './registry.js';

/** The further settings of a tweak, each as for the entry's setter of that name. */
export type ConfigParams = {
  label?: string;
  validValues?: string[] | number[];
  paramName?: string | null;
  restartRequired?: boolean;
  /** Needs `restartRequired: false`. */
  callback?: Function;
  token?: string;
};

/** The page's registry, once there is one. Tests assign it to start afresh. */
export let registry_: Registry | null = null;

let openGroup: BooleanGroup | null = null;

/** The page's registry. */
export function getRegistry(): Registry {
  // A statement of its own: when the compiler strips tweaks, it refuses any other assignment.
  if (!registry_) registry_ = new Registry(window.location.search);
  return registry_;
}

function configure(entry: BaseEntry, config: ConfigParams): void {
  const {label, validValues, paramName, restartRequired, callback, token, ...unknown} = config;
  const id = entry.getId();
  const refusal = 'Cannot set %s on tweak: %s';
  if (label) entry.label = label;
  if (validValues) {
    if (entry instanceof StringSetting) entry.setValidValues(validValues as string[]);
    else if (entry instanceof NumericSetting) entry.setValidValues(validValues as number[]);
    else fail(refusal, 'validValues', id);
  }
  if (paramName !== undefined)
    assertInstanceof(entry, BaseSetting, refusal, 'paramName', id).setParamName(paramName);
  if (restartRequired !== undefined) entry.setRestartRequired(restartRequired);
  if (callback) {
    entry.addCallback(callback);
    const advice = 'Tweak %s should set restartRequired: false, when adding a callback.';
    assert(!entry.isRestartRequired(), advice, id);
  }
  if (token) assertInstanceof(entry, BooleanInGroupSetting, refusal, 'token', id).setToken(token);
  Object.entries(unknown).forEach((option) =>
    fail('Unknown config options (%s) for tweak %s', option.join('='), id),
  );
}

function add(entry: BaseEntry, config?: ConfigParams | null, defaultValue?: unknown): void {
  if (config) configure(entry, config);
  if (defaultValue != null) (entry as BasePrimitiveSetting).setDefaultValue(defaultValue);
  if (openGroup) {
    const reminder = 'Forgot to end Boolean Group: %s';
    openGroup.addChild(assertInstanceof(entry, BooleanInGroupSetting, reminder, openGroup.getId()));
  }
  getRegistry().register(entry);
}

/**
 * Has the switches that are registered until `endBooleanGroup` share one parameter.
 * @closure param {?Object=} config
 */
export function beginBooleanGroup(id: string, description: string, config?: ConfigParams): void {
  const group = new BooleanGroup(id, description);
  add(group, config);
  openGroup = group;
}

/** Ends what `beginBooleanGroup` began. */
export function endBooleanGroup(): void {
  openGroup = null;
}

/**
 * Registers a switch.
 * @closure param {?Object=} config
 */
export function registerBoolean(
  id: string,
  description: string,
  defaultValue?: boolean,
  config?: ConfigParams,
): void {
  const setting = openGroup
    ? new BooleanInGroupSetting(id, description, openGroup)
    : new BooleanSetting(id, description);
  add(setting, config, defaultValue);
}

/**
 * Registers a tweak whose value is text.
 * @closure param {?Object=} config
 */
export function registerString(
  id: string,
  description: string,
  defaultValue?: string,
  config?: ConfigParams,
): void {
  add(new StringSetting(id, description), config, defaultValue);
}

/**
 * Registers a tweak whose value is a number.
 * @closure param {?Object=} config
 */
export function registerNumber(
  id: string,
  description: string,
  defaultValue?: number,
  config?: ConfigParams,
): void {
  add(new NumericSetting(id, description), config, defaultValue);
}

/** Registers a button for the panel. */
export function registerButton(
  id: string,
  description: string,
  callback: Function,
  label?: string,
): void {
  add(new ButtonAction(id, description, callback), {label});
}

/** The value of a switch. */
export function getBoolean(id: string): boolean {
  return getRegistry().getBooleanSetting(id).getValue();
}

/** The value of a tweak that holds text. */
export function getString(id: string): string {
  return getRegistry().getStringSetting(id).getValue();
}

/** The value of a tweak that holds a number. */
export function getNumber(id: string): number {
  return getRegistry().getNumericSetting(id).getValue();
}
