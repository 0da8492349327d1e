/**
 * @fileoverview The names of HTML elements, each typed with the interface of its element.
 * @provide goog.dom.TagName = TagName
 */

import {COMPILED} from '../../base/base.js';
import './htmlelement.js';
import type {HtmlElement} from './htmlelement.js';

/**
 * The name of an element of type `T`. It has no instances: at run time each constant is the
 * upper-case string that `Element.tagName` gives.
 * @closure record
 */
export class TagName<T> {
  /** Never set. It makes names of different elements different types. */
  protected readonly elementType!: T;

  /**
   * The name itself.
   * @closure return {string}
   */
  toString(): string;
  toString(): any {}

  /**
   * Types `name` as the tag of a custom element.
   * @closure param {function(new: E, ...?)} type
   */
  static cast<E>(name: string, type: abstract new (...args: any[]) => E): TagName<E> {
    return name as any;
  }

  static readonly A: TagName<HTMLAnchorElement> = 'A' as any;
  static readonly ABBR: TagName<HtmlElement> = 'ABBR' as any;
  static readonly ACRONYM: TagName<HtmlElement> = 'ACRONYM' as any;
  static readonly ADDRESS: TagName<HtmlElement> = 'ADDRESS' as any;
  /** @closure const {!TagName<!HTMLAppletElement>} */
  static readonly APPLET: TagName<HTMLElement> = 'APPLET' as any;
  static readonly AREA: TagName<HTMLAreaElement> = 'AREA' as any;
  static readonly ARTICLE: TagName<HtmlElement> = 'ARTICLE' as any;
  static readonly ASIDE: TagName<HtmlElement> = 'ASIDE' as any;
  static readonly AUDIO: TagName<HTMLAudioElement> = 'AUDIO' as any;
  static readonly B: TagName<HtmlElement> = 'B' as any;
  static readonly BASE: TagName<HTMLBaseElement> = 'BASE' as any;
  /** @closure const {!TagName<!HTMLBaseFontElement>} */
  static readonly BASEFONT: TagName<HTMLElement> = 'BASEFONT' as any;
  static readonly BDI: TagName<HtmlElement> = 'BDI' as any;
  static readonly BDO: TagName<HtmlElement> = 'BDO' as any;
  static readonly BIG: TagName<HtmlElement> = 'BIG' as any;
  static readonly BLOCKQUOTE: TagName<HTMLQuoteElement> = 'BLOCKQUOTE' as any;
  static readonly BODY: TagName<HTMLBodyElement> = 'BODY' as any;
  static readonly BR: TagName<HTMLBRElement> = 'BR' as any;
  static readonly BUTTON: TagName<HTMLButtonElement> = 'BUTTON' as any;
  static readonly CANVAS: TagName<HTMLCanvasElement> = 'CANVAS' as any;
  static readonly CAPTION: TagName<HTMLTableCaptionElement> = 'CAPTION' as any;
  static readonly CENTER: TagName<HtmlElement> = 'CENTER' as any;
  static readonly CITE: TagName<HtmlElement> = 'CITE' as any;
  static readonly CODE: TagName<HtmlElement> = 'CODE' as any;
  static readonly COL: TagName<HTMLTableColElement> = 'COL' as any;
  static readonly COLGROUP: TagName<HTMLTableColElement> = 'COLGROUP' as any;
  static readonly COMMAND: TagName<HtmlElement> = 'COMMAND' as any;
  static readonly DATA: TagName<HtmlElement> = 'DATA' as any;
  static readonly DATALIST: TagName<HTMLDataListElement> = 'DATALIST' as any;
  static readonly DD: TagName<HtmlElement> = 'DD' as any;
  static readonly DEL: TagName<HTMLModElement> = 'DEL' as any;
  static readonly DETAILS: TagName<HTMLDetailsElement> = 'DETAILS' as any;
  static readonly DFN: TagName<HtmlElement> = 'DFN' as any;
  static readonly DIALOG: TagName<HTMLDialogElement> = 'DIALOG' as any;
  static readonly DIR: TagName<HTMLDirectoryElement> = 'DIR' as any;
  static readonly DIV: TagName<HTMLDivElement> = 'DIV' as any;
  static readonly DL: TagName<HTMLDListElement> = 'DL' as any;
  static readonly DT: TagName<HtmlElement> = 'DT' as any;
  static readonly EM: TagName<HtmlElement> = 'EM' as any;
  static readonly EMBED: TagName<HTMLEmbedElement> = 'EMBED' as any;
  static readonly FIELDSET: TagName<HTMLFieldSetElement> = 'FIELDSET' as any;
  static readonly FIGCAPTION: TagName<HtmlElement> = 'FIGCAPTION' as any;
  static readonly FIGURE: TagName<HtmlElement> = 'FIGURE' as any;
  static readonly FONT: TagName<HTMLFontElement> = 'FONT' as any;
  static readonly FOOTER: TagName<HtmlElement> = 'FOOTER' as any;
  static readonly FORM: TagName<HTMLFormElement> = 'FORM' as any;
  static readonly FRAME: TagName<HTMLFrameElement> = 'FRAME' as any;
  static readonly FRAMESET: TagName<HTMLFrameSetElement> = 'FRAMESET' as any;
  static readonly H1: TagName<HTMLHeadingElement> = 'H1' as any;
  static readonly H2: TagName<HTMLHeadingElement> = 'H2' as any;
  static readonly H3: TagName<HTMLHeadingElement> = 'H3' as any;
  static readonly H4: TagName<HTMLHeadingElement> = 'H4' as any;
  static readonly H5: TagName<HTMLHeadingElement> = 'H5' as any;
  static readonly H6: TagName<HTMLHeadingElement> = 'H6' as any;
  static readonly HEAD: TagName<HTMLHeadElement> = 'HEAD' as any;
  static readonly HEADER: TagName<HtmlElement> = 'HEADER' as any;
  static readonly HGROUP: TagName<HtmlElement> = 'HGROUP' as any;
  static readonly HR: TagName<HTMLHRElement> = 'HR' as any;
  static readonly HTML: TagName<HTMLHtmlElement> = 'HTML' as any;
  static readonly I: TagName<HtmlElement> = 'I' as any;
  static readonly IFRAME: TagName<HTMLIFrameElement> = 'IFRAME' as any;
  static readonly IMG: TagName<HTMLImageElement> = 'IMG' as any;
  static readonly INPUT: TagName<HTMLInputElement> = 'INPUT' as any;
  static readonly INS: TagName<HTMLModElement> = 'INS' as any;
  /** @closure const {!TagName<!HTMLIsIndexElement>} */
  static readonly ISINDEX: TagName<HTMLElement> = 'ISINDEX' as any;
  static readonly KBD: TagName<HtmlElement> = 'KBD' as any;
  static readonly KEYGEN: TagName<HtmlElement> = 'KEYGEN' as any;
  static readonly LABEL: TagName<HTMLLabelElement> = 'LABEL' as any;
  static readonly LEGEND: TagName<HTMLLegendElement> = 'LEGEND' as any;
  static readonly LI: TagName<HTMLLIElement> = 'LI' as any;
  static readonly LINK: TagName<HTMLLinkElement> = 'LINK' as any;
  static readonly MAIN: TagName<HtmlElement> = 'MAIN' as any;
  static readonly MAP: TagName<HTMLMapElement> = 'MAP' as any;
  static readonly MARK: TagName<HtmlElement> = 'MARK' as any;
  static readonly MATH: TagName<HtmlElement> = 'MATH' as any;
  static readonly MENU: TagName<HTMLMenuElement> = 'MENU' as any;
  /** @closure const {!TagName<!HTMLMenuItemElement>} */
  static readonly MENUITEM: TagName<HTMLElement> = 'MENUITEM' as any;
  static readonly META: TagName<HTMLMetaElement> = 'META' as any;
  static readonly METER: TagName<HTMLMeterElement> = 'METER' as any;
  static readonly NAV: TagName<HtmlElement> = 'NAV' as any;
  static readonly NOFRAMES: TagName<HtmlElement> = 'NOFRAMES' as any;
  static readonly NOSCRIPT: TagName<HtmlElement> = 'NOSCRIPT' as any;
  static readonly OBJECT: TagName<HTMLObjectElement> = 'OBJECT' as any;
  static readonly OL: TagName<HTMLOListElement> = 'OL' as any;
  static readonly OPTGROUP: TagName<HTMLOptGroupElement> = 'OPTGROUP' as any;
  static readonly OPTION: TagName<HTMLOptionElement> = 'OPTION' as any;
  static readonly OUTPUT: TagName<HTMLOutputElement> = 'OUTPUT' as any;
  static readonly P: TagName<HTMLParagraphElement> = 'P' as any;
  static readonly PARAM: TagName<HTMLParamElement> = 'PARAM' as any;
  static readonly PICTURE: TagName<HTMLPictureElement> = 'PICTURE' as any;
  static readonly PRE: TagName<HTMLPreElement> = 'PRE' as any;
  static readonly PROGRESS: TagName<HTMLProgressElement> = 'PROGRESS' as any;
  static readonly Q: TagName<HTMLQuoteElement> = 'Q' as any;
  static readonly RP: TagName<HtmlElement> = 'RP' as any;
  static readonly RT: TagName<HtmlElement> = 'RT' as any;
  static readonly RTC: TagName<HtmlElement> = 'RTC' as any;
  static readonly RUBY: TagName<HtmlElement> = 'RUBY' as any;
  static readonly S: TagName<HtmlElement> = 'S' as any;
  static readonly SAMP: TagName<HtmlElement> = 'SAMP' as any;
  static readonly SCRIPT: TagName<HTMLScriptElement> = 'SCRIPT' as any;
  static readonly SECTION: TagName<HtmlElement> = 'SECTION' as any;
  static readonly SELECT: TagName<HTMLSelectElement> = 'SELECT' as any;
  static readonly SMALL: TagName<HtmlElement> = 'SMALL' as any;
  static readonly SOURCE: TagName<HTMLSourceElement> = 'SOURCE' as any;
  static readonly SPAN: TagName<HTMLSpanElement> = 'SPAN' as any;
  static readonly STRIKE: TagName<HtmlElement> = 'STRIKE' as any;
  static readonly STRONG: TagName<HtmlElement> = 'STRONG' as any;
  static readonly STYLE: TagName<HTMLStyleElement> = 'STYLE' as any;
  static readonly SUB: TagName<HtmlElement> = 'SUB' as any;
  static readonly SUMMARY: TagName<HtmlElement> = 'SUMMARY' as any;
  static readonly SUP: TagName<HtmlElement> = 'SUP' as any;
  static readonly SVG: TagName<HtmlElement> = 'SVG' as any;
  static readonly TABLE: TagName<HTMLTableElement> = 'TABLE' as any;
  static readonly TBODY: TagName<HTMLTableSectionElement> = 'TBODY' as any;
  static readonly TD: TagName<HTMLTableCellElement> = 'TD' as any;
  static readonly TEMPLATE: TagName<HTMLTemplateElement> = 'TEMPLATE' as any;
  static readonly TEXTAREA: TagName<HTMLTextAreaElement> = 'TEXTAREA' as any;
  static readonly TFOOT: TagName<HTMLTableSectionElement> = 'TFOOT' as any;
  static readonly TH: TagName<HTMLTableCellElement> = 'TH' as any;
  static readonly THEAD: TagName<HTMLTableSectionElement> = 'THEAD' as any;
  static readonly TIME: TagName<HtmlElement> = 'TIME' as any;
  static readonly TITLE: TagName<HTMLTitleElement> = 'TITLE' as any;
  static readonly TR: TagName<HTMLTableRowElement> = 'TR' as any;
  static readonly TRACK: TagName<HTMLTrackElement> = 'TRACK' as any;
  static readonly TT: TagName<HtmlElement> = 'TT' as any;
  static readonly U: TagName<HtmlElement> = 'U' as any;
  static readonly UL: TagName<HTMLUListElement> = 'UL' as any;
  static readonly VAR: TagName<HtmlElement> = 'VAR' as any;
  static readonly VIDEO: TagName<HTMLVideoElement> = 'VIDEO' as any;
  static readonly WBR: TagName<HtmlElement> = 'WBR' as any;
}

// Code that lists the tags must find nothing else.
if (!COMPILED) Object.defineProperty(TagName, 'cast', {enumerable: false});
