/**
 * @fileoverview The names of HTML elements, each typed with the interface of its element.
 * @provide goog.dom.TagName = TagName
 */

import {COMPILED} from '../../base/base.js';
import type {HtmlElement} from './htmlelement.js';

/** What each constant is at run time: a string, which stands for a tag of any element type. */
type Name = string & TagName<never>;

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
    return name as Name;
  }

  static readonly A: TagName<HTMLAnchorElement> = 'A' as Name;
  static readonly ABBR: TagName<HtmlElement> = 'ABBR' as Name;
  static readonly ACRONYM: TagName<HtmlElement> = 'ACRONYM' as Name;
  static readonly ADDRESS: TagName<HtmlElement> = 'ADDRESS' as Name;
  /** @closure const {!TagName<!HTMLAppletElement>} */
  static readonly APPLET: TagName<HTMLElement> = 'APPLET' as Name;
  static readonly AREA: TagName<HTMLAreaElement> = 'AREA' as Name;
  static readonly ARTICLE: TagName<HtmlElement> = 'ARTICLE' as Name;
  static readonly ASIDE: TagName<HtmlElement> = 'ASIDE' as Name;
  static readonly AUDIO: TagName<HTMLAudioElement> = 'AUDIO' as Name;
  static readonly B: TagName<HtmlElement> = 'B' as Name;
  static readonly BASE: TagName<HTMLBaseElement> = 'BASE' as Name;
  /** @closure const {!TagName<!HTMLBaseFontElement>} */
  static readonly BASEFONT: TagName<HTMLElement> = 'BASEFONT' as Name;
  static readonly BDI: TagName<HtmlElement> = 'BDI' as Name;
  static readonly BDO: TagName<HtmlElement> = 'BDO' as Name;
  static readonly BIG: TagName<HtmlElement> = 'BIG' as Name;
  static readonly BLOCKQUOTE: TagName<HTMLQuoteElement> = 'BLOCKQUOTE' as Name;
  static readonly BODY: TagName<HTMLBodyElement> = 'BODY' as Name;
  static readonly BR: TagName<HTMLBRElement> = 'BR' as Name;
  static readonly BUTTON: TagName<HTMLButtonElement> = 'BUTTON' as Name;
  static readonly CANVAS: TagName<HTMLCanvasElement> = 'CANVAS' as Name;
  static readonly CAPTION: TagName<HTMLTableCaptionElement> = 'CAPTION' as Name;
  static readonly CENTER: TagName<HtmlElement> = 'CENTER' as Name;
  static readonly CITE: TagName<HtmlElement> = 'CITE' as Name;
  static readonly CODE: TagName<HtmlElement> = 'CODE' as Name;
  static readonly COL: TagName<HTMLTableColElement> = 'COL' as Name;
  static readonly COLGROUP: TagName<HTMLTableColElement> = 'COLGROUP' as Name;
  static readonly COMMAND: TagName<HtmlElement> = 'COMMAND' as Name;
  static readonly DATA: TagName<HtmlElement> = 'DATA' as Name;
  static readonly DATALIST: TagName<HTMLDataListElement> = 'DATALIST' as Name;
  static readonly DD: TagName<HtmlElement> = 'DD' as Name;
  static readonly DEL: TagName<HTMLModElement> = 'DEL' as Name;
  static readonly DETAILS: TagName<HTMLDetailsElement> = 'DETAILS' as Name;
  static readonly DFN: TagName<HtmlElement> = 'DFN' as Name;
  static readonly DIALOG: TagName<HTMLDialogElement> = 'DIALOG' as Name;
  static readonly DIR: TagName<HTMLDirectoryElement> = 'DIR' as Name;
  static readonly DIV: TagName<HTMLDivElement> = 'DIV' as Name;
  static readonly DL: TagName<HTMLDListElement> = 'DL' as Name;
  static readonly DT: TagName<HtmlElement> = 'DT' as Name;
  static readonly EM: TagName<HtmlElement> = 'EM' as Name;
  static readonly EMBED: TagName<HTMLEmbedElement> = 'EMBED' as Name;
  static readonly FIELDSET: TagName<HTMLFieldSetElement> = 'FIELDSET' as Name;
  static readonly FIGCAPTION: TagName<HtmlElement> = 'FIGCAPTION' as Name;
  static readonly FIGURE: TagName<HtmlElement> = 'FIGURE' as Name;
  static readonly FONT: TagName<HTMLFontElement> = 'FONT' as Name;
  static readonly FOOTER: TagName<HtmlElement> = 'FOOTER' as Name;
  static readonly FORM: TagName<HTMLFormElement> = 'FORM' as Name;
  static readonly FRAME: TagName<HTMLFrameElement> = 'FRAME' as Name;
  static readonly FRAMESET: TagName<HTMLFrameSetElement> = 'FRAMESET' as Name;
  static readonly H1: TagName<HTMLHeadingElement> = 'H1' as Name;
  static readonly H2: TagName<HTMLHeadingElement> = 'H2' as Name;
  static readonly H3: TagName<HTMLHeadingElement> = 'H3' as Name;
  static readonly H4: TagName<HTMLHeadingElement> = 'H4' as Name;
  static readonly H5: TagName<HTMLHeadingElement> = 'H5' as Name;
  static readonly H6: TagName<HTMLHeadingElement> = 'H6' as Name;
  static readonly HEAD: TagName<HTMLHeadElement> = 'HEAD' as Name;
  static readonly HEADER: TagName<HtmlElement> = 'HEADER' as Name;
  static readonly HGROUP: TagName<HtmlElement> = 'HGROUP' as Name;
  static readonly HR: TagName<HTMLHRElement> = 'HR' as Name;
  static readonly HTML: TagName<HTMLHtmlElement> = 'HTML' as Name;
  static readonly I: TagName<HtmlElement> = 'I' as Name;
  static readonly IFRAME: TagName<HTMLIFrameElement> = 'IFRAME' as Name;
  static readonly IMG: TagName<HTMLImageElement> = 'IMG' as Name;
  static readonly INPUT: TagName<HTMLInputElement> = 'INPUT' as Name;
  static readonly INS: TagName<HTMLModElement> = 'INS' as Name;
  /** @closure const {!TagName<!HTMLIsIndexElement>} */
  static readonly ISINDEX: TagName<HTMLElement> = 'ISINDEX' as Name;
  static readonly KBD: TagName<HtmlElement> = 'KBD' as Name;
  static readonly KEYGEN: TagName<HtmlElement> = 'KEYGEN' as Name;
  static readonly LABEL: TagName<HTMLLabelElement> = 'LABEL' as Name;
  static readonly LEGEND: TagName<HTMLLegendElement> = 'LEGEND' as Name;
  static readonly LI: TagName<HTMLLIElement> = 'LI' as Name;
  static readonly LINK: TagName<HTMLLinkElement> = 'LINK' as Name;
  static readonly MAIN: TagName<HtmlElement> = 'MAIN' as Name;
  static readonly MAP: TagName<HTMLMapElement> = 'MAP' as Name;
  static readonly MARK: TagName<HtmlElement> = 'MARK' as Name;
  static readonly MATH: TagName<HtmlElement> = 'MATH' as Name;
  static readonly MENU: TagName<HTMLMenuElement> = 'MENU' as Name;
  /** @closure const {!TagName<!HTMLMenuItemElement>} */
  static readonly MENUITEM: TagName<HTMLElement> = 'MENUITEM' as Name;
  static readonly META: TagName<HTMLMetaElement> = 'META' as Name;
  static readonly METER: TagName<HTMLMeterElement> = 'METER' as Name;
  static readonly NAV: TagName<HtmlElement> = 'NAV' as Name;
  static readonly NOFRAMES: TagName<HtmlElement> = 'NOFRAMES' as Name;
  static readonly NOSCRIPT: TagName<HtmlElement> = 'NOSCRIPT' as Name;
  static readonly OBJECT: TagName<HTMLObjectElement> = 'OBJECT' as Name;
  static readonly OL: TagName<HTMLOListElement> = 'OL' as Name;
  static readonly OPTGROUP: TagName<HTMLOptGroupElement> = 'OPTGROUP' as Name;
  static readonly OPTION: TagName<HTMLOptionElement> = 'OPTION' as Name;
  static readonly OUTPUT: TagName<HTMLOutputElement> = 'OUTPUT' as Name;
  static readonly P: TagName<HTMLParagraphElement> = 'P' as Name;
  static readonly PARAM: TagName<HTMLParamElement> = 'PARAM' as Name;
  static readonly PICTURE: TagName<HTMLPictureElement> = 'PICTURE' as Name;
  static readonly PRE: TagName<HTMLPreElement> = 'PRE' as Name;
  static readonly PROGRESS: TagName<HTMLProgressElement> = 'PROGRESS' as Name;
  static readonly Q: TagName<HTMLQuoteElement> = 'Q' as Name;
  static readonly RP: TagName<HtmlElement> = 'RP' as Name;
  static readonly RT: TagName<HtmlElement> = 'RT' as Name;
  static readonly RTC: TagName<HtmlElement> = 'RTC' as Name;
  static readonly RUBY: TagName<HtmlElement> = 'RUBY' as Name;
  static readonly S: TagName<HtmlElement> = 'S' as Name;
  static readonly SAMP: TagName<HtmlElement> = 'SAMP' as Name;
  static readonly SCRIPT: TagName<HTMLScriptElement> = 'SCRIPT' as Name;
  static readonly SECTION: TagName<HtmlElement> = 'SECTION' as Name;
  static readonly SELECT: TagName<HTMLSelectElement> = 'SELECT' as Name;
  static readonly SMALL: TagName<HtmlElement> = 'SMALL' as Name;
  static readonly SOURCE: TagName<HTMLSourceElement> = 'SOURCE' as Name;
  static readonly SPAN: TagName<HTMLSpanElement> = 'SPAN' as Name;
  static readonly STRIKE: TagName<HtmlElement> = 'STRIKE' as Name;
  static readonly STRONG: TagName<HtmlElement> = 'STRONG' as Name;
  static readonly STYLE: TagName<HTMLStyleElement> = 'STYLE' as Name;
  static readonly SUB: TagName<HtmlElement> = 'SUB' as Name;
  static readonly SUMMARY: TagName<HtmlElement> = 'SUMMARY' as Name;
  static readonly SUP: TagName<HtmlElement> = 'SUP' as Name;
  static readonly SVG: TagName<HtmlElement> = 'SVG' as Name;
  static readonly TABLE: TagName<HTMLTableElement> = 'TABLE' as Name;
  static readonly TBODY: TagName<HTMLTableSectionElement> = 'TBODY' as Name;
  static readonly TD: TagName<HTMLTableCellElement> = 'TD' as Name;
  static readonly TEMPLATE: TagName<HTMLTemplateElement> = 'TEMPLATE' as Name;
  static readonly TEXTAREA: TagName<HTMLTextAreaElement> = 'TEXTAREA' as Name;
  static readonly TFOOT: TagName<HTMLTableSectionElement> = 'TFOOT' as Name;
  static readonly TH: TagName<HTMLTableCellElement> = 'TH' as Name;
  static readonly THEAD: TagName<HTMLTableSectionElement> = 'THEAD' as Name;
  static readonly TIME: TagName<HtmlElement> = 'TIME' as Name;
  static readonly TITLE: TagName<HTMLTitleElement> = 'TITLE' as Name;
  static readonly TR: TagName<HTMLTableRowElement> = 'TR' as Name;
  static readonly TRACK: TagName<HTMLTrackElement> = 'TRACK' as Name;
  static readonly TT: TagName<HtmlElement> = 'TT' as Name;
  static readonly U: TagName<HtmlElement> = 'U' as Name;
  static readonly UL: TagName<HTMLUListElement> = 'UL' as Name;
  static readonly VAR: TagName<HtmlElement> = 'VAR' as Name;
  static readonly VIDEO: TagName<HTMLVideoElement> = 'VIDEO' as Name;
  static readonly WBR: TagName<HtmlElement> = 'WBR' as Name;
}

// Code that lists the tags must find nothing else.
if (!COMPILED) Object.defineProperty(TagName, 'cast', {enumerable: false});
