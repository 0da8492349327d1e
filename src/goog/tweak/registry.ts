/**
 * @fileoverview The tweaks of a page.
 * @provide goog.tweak.Registry = Registry
 */

import {defaultCompare} from '../array/array.js';
import {assert, assertInstanceof, fail} from '../asserts/asserts.js';
import * as log from '../log/log.js';
import {hasOwn, setOwn} from '../object/_own.js';
import {urlDecode} from '../string/string.js';
import {buildQueryData, removeParam} from '../uri/utils.js';
import {BaseSetting, BooleanSetting, NumericSetting, StringSetting} from './entries.js';
import type {BaseEntry} from './entries.js';

const WRONG_TYPE = 'get%sSetting called on wrong type of BaseSetting';

/** Holds tweaks by id, and carries their values from one page's query to the next's. */
export class Registry {
  private readonly entries: {[id: string]: BaseEntry} = Object.create(null);
  private readonly parameters: {[name: string]: string};
  private readonly listeners: Function[] = [];

  /** `query` starts with its question mark. */
  constructor(query: string) {
    this.parameters = Registry.parseQueryParams(query);
  }

  /** The values in a query that starts with its question mark, by their names in lower case. */
  static parseQueryParams(query: string): {[name: string]: string} {
    const values: {[name: string]: string} = {};
    const read = (pair: string): void => {
      const name = pair.split('=', 1)[0];
      if (name)
        setOwn(values, urlDecode(name).toLowerCase(), urlDecode(pair.slice(name.length + 1)));
    };
    query.slice(1).split('&').forEach(read);
    return values;
  }

  /** Adds an entry, and gives a setting the text of its parameter. */
  register(entry: BaseEntry): void {
    const id = entry.getId();
    if (this.entries[id] === entry)
      return log.warning(
        log.getLogger('goog.tweak.Registry'),
        `Tweak entry registered twice: ${id}`,
      );
    if (this.entries[id]) fail(`Tweak entry registered twice and with different types: ${id}`);

    if (entry instanceof BaseSetting && entry.getParamName()) {
      const name = entry.getParamName()!.toLowerCase();
      const text = hasOwn(this.parameters, name) ? this.parameters[name] : undefined;
      entry.setInitialQueryParamValue(text as string);
    }
    this.entries[id] = entry;
    this.listeners.forEach((listener) => listener(entry));
  }

  /** Has `listener` called with each entry that is added from now on. */
  addOnRegisterListener(listener: Function): void {
    this.listeners.push(listener);
  }

  /** Tells whether an entry has the id. */
  hasEntry(id: string): boolean {
    return id in this.entries;
  }

  /** The entry with the id, asserting that there is one. */
  getEntry(id: string): BaseEntry {
    return assert(this.entries[id], 'Tweak not registered: %s', id);
  }

  /** The entry with the id, asserting that it is a switch. */
  getBooleanSetting(id: string): BooleanSetting {
    return assertInstanceof(this.getEntry(id), BooleanSetting, WRONG_TYPE, 'Boolean');
  }

  /** The entry with the id, asserting that it holds text. */
  getStringSetting(id: string): StringSetting {
    return assertInstanceof(this.getEntry(id), StringSetting, WRONG_TYPE, 'String');
  }

  /** The entry with the id, asserting that it holds a number. */
  getNumericSetting(id: string): NumericSetting {
    return assertInstanceof(this.getEntry(id), NumericSetting, WRONG_TYPE, 'Numeric');
  }

  /**
   * The entries, if so asked without the settings that have no parameter, or without the buttons.
   * @closure return {!Array<?>}
   */
  extractEntries(onlyWithParameter: boolean, onlySettings: boolean): BaseEntry[] {
    return Object.values(this.entries).filter((entry) =>
      entry instanceof BaseSetting ? !onlyWithParameter || !!entry.getParamName() : !onlySettings,
    );
  }

  /** `query`, or the page's, with the tweaks' parameters replaced by their new values. */
  makeUrlQuery(query?: string): string {
    let others = query ?? window.location.search;
    const namesAndValues: string[] = [];
    (this.extractEntries(true, true) as BaseSetting[])
      .sort((a, b) => defaultCompare(a.getParamName(), b.getParamName()))
      .forEach((setting) => {
        const name = setting.getParamName()!;
        const value = setting.getNewValueEncoded();
        if (value != null) namesAndValues.push(name, value);
        others = removeParam(others, encodeURIComponent(name));
      });
    // People read and edit these.
    const tweaks = buildQueryData(namesAndValues).replace(/%2C/g, ',').replace(/%20/g, '+');
    return tweaks ? (others ? `${others}&` : '?') + tweaks : others;
  }
}
