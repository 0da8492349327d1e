/** @fileoverview The types in the signatures of `goog.dom`. */

import type {TagName} from './tagname.js';

/** A tag, as a string or a constant of `TagName`. */
export type Tag = string | TagName<any>;

/** The element that a tag stands for: `HTMLAnchorElement` for `TagName.A`, `'a'` or `'A'`. */
export type ElementOf<T> =
  T extends TagName<infer E>
    ? E
    : T extends string
      ? Lowercase<T> extends keyof HTMLElementTagNameMap
        ? HTMLElementTagNameMap[Lowercase<T>]
        : Element
      : Element;

/** A class name, a list of them, or properties for `setProperties`. */
export type Attributes = object | string | null;

/** A node, text, or a list of those. What is null or empty is skipped. */
export type Appendable = object | string | null;

/** Where to search. Null stands for the whole document. */
export type Scope = Document | Element | null;

/** Accepts or refuses a node. */
export type NodeTest = (node: Node) => boolean;
