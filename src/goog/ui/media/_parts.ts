/** @fileoverview The lesser elements of a Media RSS item. Each setter returns its object. */

import type {TrustedResourceUrl} from '../../html/trustedresourceurl.js';
import type {Size} from '../../math/size.js';

/** A small picture that stands for the media. */
export class Thumbnail {
  private url: string;
  private size: Size | null;

  constructor(url: string, size?: Size | null) {
    this.url = url;
    this.size = size || null;
  }

  /** The picture's address. */
  getUrl(): string {
    return this.url;
  }

  /** Sets the picture's address. */
  setUrl(url: string): Thumbnail {
    this.url = url;
    return this;
  }

  /** The picture's size. */
  getSize(): Size | null {
    return this.size;
  }

  /** Sets the picture's size. */
  setSize(size: Size | null): Thumbnail {
    this.size = size;
    return this;
  }
}

/** A program that plays the media in a page. */
export class Player {
  private url: TrustedResourceUrl;
  private vars: object | null;
  private size: Size | null;

  constructor(url: TrustedResourceUrl, vars?: object | null, size?: Size | null) {
    this.url = url;
    this.vars = vars || null;
    this.size = size || null;
  }

  /** The player's address. */
  getTrustedResourceUrl(): TrustedResourceUrl {
    return this.url;
  }

  /** The player's address, as text. */
  getUrl(): string {
    return this.url.getTypedStringValue();
  }

  /** Sets the player's address. */
  setUrl(url: TrustedResourceUrl): Player {
    this.url = url;
    return this;
  }

  /** The player's parameters. */
  getVars(): object | null {
    return this.vars;
  }

  /** Sets the player's parameters. */
  setVars(vars: object | null): Player {
    this.vars = vars;
    return this;
  }

  /** The player's size. */
  getSize(): Size | null {
    return this.size;
  }

  /** Sets the player's size. */
  setSize(size: Size | null): Player {
    this.size = size;
    return this;
  }
}

/** A place in some classification. */
export class Category {
  private scheme: string;
  private value: string;
  private label: string;

  constructor(scheme: string, value: string, label?: string) {
    this.scheme = scheme;
    this.value = value;
    this.label = label || '';
  }

  /** The URI of the classification. */
  getScheme(): string {
    return this.scheme;
  }

  /** Sets the URI of the classification. */
  setScheme(scheme: string): Category {
    this.scheme = scheme;
    return this;
  }

  /** The place in the classification. */
  getValue(): string {
    return this.value;
  }

  /** Sets the place in the classification. */
  setValue(value: string): Category {
    this.value = value;
    return this;
  }

  /** The name that people see. */
  getLabel(): string {
    return this.label;
  }

  /** Sets the name that people see. */
  setLabel(label: string): Category {
    this.label = label;
    return this;
  }
}

/** A file of subtitles. */
export class SubTitle {
  private href: string;
  private lang: string;
  private type: string;

  constructor(href: string, lang: string, type: string) {
    this.href = href;
    this.lang = lang;
    this.type = type;
  }

  /** The file's address. */
  getHref(): string {
    return this.href;
  }

  /** Sets the file's address. */
  setHref(href: string): SubTitle {
    this.href = href;
    return this;
  }

  /** The language's tag. */
  getLang(): string {
    return this.lang;
  }

  /** Sets the language's tag. */
  setLang(lang: string): SubTitle {
    this.lang = lang;
    return this;
  }

  /** The file's MIME type. */
  getType(): string {
    return this.type;
  }

  /** Sets the file's MIME type. */
  setType(type: string): SubTitle {
    this.type = type;
    return this;
  }
}
