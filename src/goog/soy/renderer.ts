/**
 * @fileoverview Rendering Soy templates with shared injected data.
 * @provide goog.soy.Renderer = Renderer
 */

import {assert, assertInstanceof} from '../asserts/asserts.js';
import * as dom from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import type {SafeHtml} from '../html/safehtml.js';
import type {SafeStyleSheet} from '../html/safestylesheet.js';
import {SanitizedContent, SanitizedContentKind} from './data.js';
import type {SanitizedCss, SanitizedHtml, SanitizedUri} from './data.js';
import type {InjectedDataSupplier} from './injecteddatasupplier.js';
import * as soy from './soy.js';

/** Calls templates with injected data from one supplier, and makes their nodes in one document. */
export class Renderer {
  private readonly supplier: InjectedDataSupplier | null;
  private readonly helper: DomHelper;

  constructor(supplier?: InjectedDataSupplier | null, helper?: DomHelper | null) {
    this.supplier = supplier || null;
    this.helper = helper || dom.getDomHelper();
  }

  /** As `goog.soy.renderAsFragment`. */
  renderAsFragment<D>(template: (data: D, injected?: any) => unknown, data?: D): Node {
    const node = soy.renderAsFragment(template, data, this.injected(), this.helper);
    this.handleRender(node, SanitizedContentKind.HTML);
    return node;
  }

  /** As `goog.soy.renderAsElement`. */
  renderAsElement<D>(template: (data: D, injected?: any) => unknown, data?: D): Element {
    const element = soy.renderAsElement(template, data, this.injected(), this.helper);
    this.handleRender(element, SanitizedContentKind.HTML);
    return element;
  }

  /** As `goog.soy.renderElement`. */
  renderElement<D>(
    element: Element | null,
    template: (data: D, injected?: any) => unknown,
    data?: D,
  ): void {
    soy.renderElement(element, template, data, this.injected());
    this.handleRender(element, SanitizedContentKind.HTML);
  }

  /** The output as a string. A strict template must be of kind `html`. */
  render<D>(template: (data: D, injected?: any) => unknown, data?: D): string {
    const output = this.run(template, data);
    const kind = output instanceof SanitizedContent ? output.contentKind : null;
    assert(
      !kind || kind === SanitizedContentKind.HTML,
      'render was called with a strict template of kind other than "html" (consider using renderText or renderStrict)',
    );
    this.handleRender(null, kind);
    return String(output);
  }

  /** As `goog.soy.renderAsText`. */
  renderText<D>(template: (data: D, injected?: any) => string, data?: D): string {
    return soy.renderAsText(template, data, this.injected());
  }

  /**
   * The output of a strict template, which must be of this kind, or else of kind `html`.
   * @closure param {?goog.soy.data.SanitizedContentKind=} kind
   */
  renderStrictOfKind<D, R>(
    template: (data: D, injected?: any) => R,
    data?: D,
    kind?: SanitizedContentKind | null,
  ): R {
    const output = this.run(template, data);
    const content = assertInstanceof(
      output,
      SanitizedContent,
      'renderStrict cannot be called on a text soy template',
    );
    assert(
      content.contentKind === (kind || SanitizedContentKind.HTML),
      'renderStrict was called with the wrong kind of template',
    );
    this.handleRender(null, content.contentKind);
    return output;
  }

  /** The output of a template of kind `html`. */
  renderStrict<D>(template: (data: D, injected?: any) => SanitizedHtml, data?: D): SanitizedHtml {
    return this.renderStrictOfKind(template, data, SanitizedContentKind.HTML);
  }

  /** The output of a template of kind `uri`. */
  renderStrictUri<D>(template: (data: D, injected?: any) => SanitizedUri, data?: D): SanitizedUri {
    return this.renderStrictOfKind(template, data, SanitizedContentKind.URI);
  }

  /** The output of a template of kind `html`, converted. */
  renderSafeHtml<D>(template: (data: D, injected?: any) => SanitizedHtml, data?: D): SafeHtml {
    return this.renderStrict(template, data).toSafeHtml();
  }

  /** The output of a template of kind `css`, converted. */
  renderSafeStyleSheet<D>(
    template: (data: D, injected?: any) => SanitizedCss,
    data?: D,
  ): SafeStyleSheet {
    return this.renderStrictOfKind(template, data, SanitizedContentKind.CSS).toSafeStyleSheet();
  }

  /** The helper of the document in which nodes are made. */
  protected getDom(): DomHelper {
    return this.helper;
  }

  /**
   * For subclasses: called after all but `renderText`, with the node if there is one.
   * @closure param {?goog.soy.data.SanitizedContentKind} kind
   */
  protected handleRender(node: Node | null, kind: SanitizedContentKind | null): void {}

  private injected(): any {
    return this.supplier ? this.supplier.getData() : {};
  }

  private run(template: Function, data: any): any {
    const injected = this.injected();
    // Twice, as in goog.soy: older templates take it as their third argument.
    return template(data || {}, injected, injected);
  }
}
