/**
 * @fileoverview Asks a server for suggestions that draw themselves.
 * @provide goog.ui.ac.RichRemoteArrayMatcher = RichRemoteArrayMatcher
 */

import {setTextContent} from '../../dom/dom.js';
import type {MatchHandler} from './_types.js';
import {RemoteArrayMatcher} from './remotearraymatcher.js';

/** A suggestion that can fill its row's element, and write itself into a field. */
export type RichRow = {
  render?: (element: Element, token: string) => any;
  select?: (field: Element) => any;
};

/** Makes a row from its type and its data. */
export type RowBuilder = (type: string, data: unknown) => RichRow;

/** The response is a list of groups, each `[type, data, data, …]`. */
export class RichRemoteArrayMatcher extends RemoteArrayMatcher {
  private builder: RowBuilder | null = null;
  private filter: ((rows: any[]) => any[]) | null = null;

  constructor(url: string, noSimilar?: boolean) {
    super(url, noSimilar);
  }

  /** Sets what makes the rows. By default each piece of data is its own row. */
  setRowBuilder(builder: RowBuilder): void {
    this.builder = builder;
  }

  /** Sets a function that is given the rows, and returns those to show. */
  setRowFilter(filter: ((rows: any[]) => any[]) | null): void {
    this.filter = filter;
  }

  /** Sends a request. If its response cannot be made into rows and shown, `handler` gets none. */
  override requestMatchingRows(token: string, limit: number, handler: MatchHandler): void {
    super.requestMatchingRows(token, limit, (answered: string, groups: any[]) => {
      try {
        const rows: RichRow[] = [];
        groups.forEach((group) => {
          for (let at = 1; at < group.length; at++) rows.push(this.buildRow(group[0], group[at]));
        });
        handler(answered, this.filter ? this.filter(rows) : rows);
      } catch {
        handler(answered, []);
      }
    });
  }

  private buildRow(type: string, data: unknown): RichRow {
    const row = this.builder ? this.builder(type, data) : (data as RichRow);
    if (row.render === undefined) row.render = (element) => setTextContent(element, row.toString());
    if (row.select === undefined)
      row.select = (field) => void ((field as HTMLInputElement).value = row.toString());
    return row;
  }
}
