/**
 * @fileoverview The kinds of tweak.
 * @provide goog.tweak.BaseEntry = BaseEntry
 * @provide goog.tweak.BasePrimitiveSetting
 * @provide goog.tweak.BaseSetting
 * @provide goog.tweak.BooleanGroup
 * @provide goog.tweak.BooleanInGroupSetting
 * @provide goog.tweak.BooleanSetting
 * @provide goog.tweak.ButtonAction
 * @provide goog.tweak.NumericSetting
 * @provide goog.tweak.StringSetting
 */

import {abstractMethod} from '../../base/base.js';
import {assert, fail} from '../asserts/asserts.js';
import * as log from '../log/log.js';
import {hasOwn, setOwn} from '../object/_own.js';

/** Anything that the panel of tweaks shows. */
export class BaseEntry {
  /** What the panel calls it, by default its id. */
  label: string;
  /** What it does. */
  description: string;
  /** Where it warns of bad values. Each class has its own, on its prototype. */
  logger!: log.Logger | null;
  private readonly id: string;
  private callbacks: Function[] = [];
  private needsRestart: boolean = true;

  constructor(id: string, description: string) {
    this.id = this.label = id;
    this.description = description;
  }

  /** The name by which it is registered. */
  getId(): string {
    return this.id;
  }

  /** Tells whether a change takes effect only in the next page, as it does by default. */
  isRestartRequired(): boolean {
    return this.needsRestart;
  }

  /** Sets whether a change takes effect only in the next page. */
  setRestartRequired(isRequired: boolean): void {
    this.needsRestart = isRequired;
  }

  /** Has `callback` called with the entry at each change. */
  addCallback(callback: Function): void {
    this.callbacks.push(callback);
  }

  /** Undoes one `addCallback`. */
  removeCallback(callback: Function): void {
    // A new list, since the old one may be being called.
    const index = this.callbacks.indexOf(callback);
    this.callbacks = this.callbacks.filter((_other, at) => at != index);
  }

  /** Calls each callback with the entry. */
  fireCallbacks(): void {
    const callbacks = this.callbacks;
    for (let at = 0; at < callbacks.length; at++) callbacks[at](this);
  }
}

/** A button that runs a function. */
export class ButtonAction extends BaseEntry {
  constructor(id: string, description: string, callback: Function) {
    super(id, description);
    this.addCallback(callback);
    this.setRestartRequired(false);
  }
}

enum Stage {
  UNREAD,
  READING,
  READ,
}

/** An entry whose value is in the page's query. It reads that on first use, and is then past configuring. */
export class BaseSetting extends BaseEntry {
  /** The text of its parameter. This is for subclasses and groups. */
  initialQueryParamValue: string | undefined;
  private paramName: string | null;
  private stage: Stage = Stage.UNREAD;

  /** The id is of ASCII letters, digits, dots and underscores. */
  constructor(id: string, description: string) {
    super(id, description);
    assert(/^[\w.]*$/.test(id), 'Tweak id contains illegal characters: %s', id);
    this.paramName = this.getId().toLowerCase();
  }

  /** The name of its parameter, by default the id in lower case. Null if it has none. */
  getParamName(): string | null {
    return this.paramName;
  }

  /** Sets the name of its parameter. */
  setParamName(name: string | null): void {
    this.assertNotInitialized('setParamName');
    this.paramName = name;
  }

  /** Gives it the text of its parameter. */
  setInitialQueryParamValue(text: string): void {
    this.assertNotInitialized('setInitialQueryParamValue');
    this.initialQueryParamValue = text;
  }

  /** The text of its parameter for the next page, or null if the default will do. */
  getNewValueEncoded(): string | null {
    return abstractMethod();
  }

  /** Takes its value from the text of its parameter, or from null if there is none. */
  protected initialize(text: string | null): void {
    abstractMethod();
  }

  /** Calls `initialize`, the first time. */
  protected ensureInitialized(): void {
    if (this.stage != Stage.UNREAD) return;
    this.stage = Stage.READING;
    this.initialize(this.initialQueryParamValue ?? null);
    this.stage = Stage.READ;
  }

  /** Tells whether `initialize` is running. */
  protected isInitializing(): boolean {
    return this.stage == Stage.READING;
  }

  /** Asserts that it is not too late to call the named method. */
  protected assertNotInitialized(method: string): void {
    assert(this.stage != Stage.READ, `Cannot call ${method} after the tweak as been initialized.`);
  }
}

/** A setting with one value in force, and one for the next page. */
export class BasePrimitiveSetting<T = any> extends BaseSetting {
  private fallback: T;
  private current: T | undefined;
  private coming: T | undefined;

  constructor(id: string, description: string, defaultValue: T) {
    super(id, description);
    this.fallback = defaultValue;
  }

  /** The value in force. */
  getValue(): T {
    this.ensureInitialized();
    return this.current as T;
  }

  /** The value for the next page. */
  getNewValue(): T {
    this.ensureInitialized();
    return this.coming as T;
  }

  /** Sets the value for the next page, and for this one unless a restart is required. */
  setValue(value: T): void {
    this.ensureInitialized();
    const isFirst = this.isInitializing();
    const isChange = !isFirst && value != this.coming;
    this.coming = value;
    if (isFirst || !this.isRestartRequired()) this.current = value;
    if (isChange) this.fireCallbacks();
  }

  /** The value when the query gives none. */
  getDefaultValue(): T {
    return this.fallback;
  }

  /** Sets the value when the query gives none. */
  setDefaultValue(value: T): void {
    this.assertNotInitialized('setDefaultValue');
    this.fallback = value;
  }

  /** What `encodeNewValue` gives, or null if the default will do. */
  override getNewValueEncoded(): string | null {
    this.ensureInitialized();
    return this.coming == this.fallback ? null : this.encodeNewValue();
  }

  /** The value for the next page, as text. */
  protected encodeNewValue(): string {
    return abstractMethod();
  }
}

function keepDefaultAmong<T>(setting: BasePrimitiveSetting<T>, values: T[] | undefined): void {
  if (values && !values.includes(setting.getDefaultValue())) setting.setDefaultValue(values[0]);
}

/** A tweak whose value is text, by default empty. */
export class StringSetting extends BasePrimitiveSetting<string> {
  private choices: string[] | undefined;

  constructor(id: string, description: string) {
    super(id, description, '');
  }

  /** The values that the panel offers, if it offers a choice. */
  getValidValues(): string[] | undefined {
    return this.choices;
  }

  /** Sets the values that the panel offers. The first is the default, unless another already is. */
  setValidValues(values: string[] | undefined): void {
    this.assertNotInitialized('setValidValues');
    keepDefaultAmong<string>(this, (this.choices = values));
  }

  /** The text itself. */
  protected override encodeNewValue(): string {
    return this.getNewValue();
  }

  /** A choice may be spelled in any case. Text that is none of them is taken, with a warning. */
  protected override initialize(text: string | null): void {
    if (text === null || !this.choices) return this.setValue(text ?? this.getDefaultValue());
    const lower = text.toLowerCase();
    const choice = this.choices.find((one) => one.toLowerCase() == lower);
    if (choice === undefined)
      log.warning(
        this.logger,
        `Tweak ${this.getId()} has value outside of expected range:${lower}`,
      );
    this.setValue(choice ?? lower);
  }
}

/** A tweak whose value is a number, by default 0. */
export class NumericSetting extends BasePrimitiveSetting<number> {
  private choices: number[] | undefined;

  constructor(id: string, description: string) {
    super(id, description, 0);
  }

  /** The values that the panel offers, if it offers a choice. */
  getValidValues(): number[] | undefined {
    return this.choices;
  }

  /** Sets the values that the panel offers. The first is the default, unless another already is. */
  setValidValues(values: number[] | undefined): void {
    this.assertNotInitialized('setValidValues');
    keepDefaultAmong<number>(this, (this.choices = values));
  }

  /** The number, in decimal. */
  protected override encodeNewValue(): string {
    return String(this.getNewValue());
  }

  /** Warns of a number that is none of the choices. Text that is no number gives the default. */
  protected override initialize(text: string | null): void {
    const fallback = this.getDefaultValue();
    if (text === null) return this.setValue(fallback);
    const warn = (problem: string): void =>
      log.warning(this.logger, `Tweak ${this.getId()} has value ${problem}`);
    const value = Number(text);
    if (this.choices && !this.choices.includes(value)) warn(`outside of expected range: ${text}`);
    if (isNaN(value)) warn(`of NaN, resetting to ${fallback}`);
    this.setValue(isNaN(value) ? fallback : value);
  }
}

/** A tweak that is on or off, by default off. */
export class BooleanSetting extends BasePrimitiveSetting<boolean> {
  constructor(id: string, description: string) {
    super(id, description, false);
  }

  /** `1` or `0`. */
  protected override encodeNewValue(): string {
    return this.getNewValue() ? '1' : '0';
  }

  /** `1` and `true` are on, and any other text is off. */
  protected override initialize(text: string | null): void {
    this.setValue(text === null ? this.getDefaultValue() : /^(1|true)$/i.test(text));
  }
}

/** A switch that has a token in its group's parameter, and no parameter of its own. */
export class BooleanInGroupSetting extends BooleanSetting {
  private token: string;
  private readonly group: BooleanGroup;

  constructor(id: string, description: string, group: BooleanGroup) {
    super(id, description);
    this.token = this.getId().toLowerCase();
    this.group = group;
    super.setParamName(null);
  }

  /** Fails: use `setToken`. */
  override setParamName(name: string | null): void {
    fail('Use setToken() for BooleanInGroupSetting.');
  }

  /** Its name in the group's parameter, by default the id in lower case. */
  getToken(): string {
    return this.token;
  }

  /** Sets its name in the group's parameter. */
  setToken(token: string): void {
    this.token = token;
  }

  /** The group. */
  getGroup(): BooleanGroup {
    return this.group;
  }
}

/** Switches that share a parameter: `a,-b` turns `a` on and `b` off. */
export class BooleanGroup extends BaseSetting {
  private readonly members: {[token: string]: BooleanSetting} = {};
  private mentions: string[] = [];

  constructor(id: string, description: string) {
    super(id, description);
  }

  /** The switches, by their tokens in lower case. */
  getChildEntries(): {[token: string]: BooleanSetting} {
    return this.members;
  }

  /** Adds a switch, and tells it what the parameter says of it. */
  addChild(member: BooleanInGroupSetting): void {
    this.ensureInitialized();
    const token = member.getToken().toLowerCase();
    assert(
      !hasOwn(this.members, token),
      'Multiple bools registered with token "%s" in group: %s',
      member.getToken(),
      this.getId(),
    );
    setOwn<BooleanSetting>(this.members, token, member);
    const on = this.mentions.lastIndexOf(token);
    const off = this.mentions.lastIndexOf(`-${token}`);
    if (on != off) member.initialQueryParamValue = on > off ? '1' : '0';
  }

  /** The tokens of the switches that are not at their defaults, or null. */
  override getNewValueEncoded(): string | null {
    this.ensureInitialized();
    const changed = Object.keys(this.members)
      .sort()
      .map((token) => this.members[token] as BooleanInGroupSetting)
      .filter((member) => member.getNewValueEncoded() !== null);
    return changed.map((one) => (one.getNewValue() ? '' : '-') + one.getToken()).join() || null;
  }

  /** Keeps the tokens for the switches that are yet to come. */
  protected override initialize(text: string | null): void {
    this.mentions = (text || '').split(',').map((token) => token.trim().toLowerCase());
  }
}

BaseEntry.prototype.logger = log.getLogger('goog.tweak.BaseEntry');
BaseSetting.prototype.logger = log.getLogger('goog.tweak.BaseSetting');
BasePrimitiveSetting.prototype.logger = log.getLogger('goog.tweak.BasePrimitiveSetting');
StringSetting.prototype.logger = log.getLogger('goog.tweak.StringSetting');
NumericSetting.prototype.logger = log.getLogger('goog.tweak.NumericSetting');
BooleanSetting.prototype.logger = log.getLogger('goog.tweak.BooleanSetting');
BooleanInGroupSetting.prototype.logger = log.getLogger('goog.tweak.BooleanInGroupSetting');
BooleanGroup.prototype.logger = log.getLogger('goog.tweak.BooleanGroup');
