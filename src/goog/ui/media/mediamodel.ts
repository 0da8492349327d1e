/**
 * @fileoverview Facts about a picture, a sound or a film, after Media RSS.
 * @provide goog.ui.media.MediaModel = MediaModel
 * @provide goog.ui.media.MediaModel.Category
 * @provide goog.ui.media.MediaModel.Credit
 * @provide goog.ui.media.MediaModel.Credit.Role
 * @provide goog.ui.media.MediaModel.Credit.Scheme
 * @provide goog.ui.media.MediaModel.Medium
 * @provide goog.ui.media.MediaModel.MimeType
 * @provide goog.ui.media.MediaModel.Player
 * @provide goog.ui.media.MediaModel.SubTitle
 * @provide goog.ui.media.MediaModel.Thumbnail
 */

import type {Category, Player, SubTitle, Thumbnail} from './_parts.js';

export {Category, Player, SubTitle, Thumbnail} from './_parts.js';

/** Common MIME types. */
export enum MimeType {
  HTML = 'text/html',
  PLAIN = 'text/plain',
  FLASH = 'application/x-shockwave-flash',
  JPEG = 'image/jpeg',
  GIF = 'image/gif',
  PNG = 'image/png',
}

/** The kinds of media. */
export enum Medium {
  IMAGE = 'image',
  AUDIO = 'audio',
  VIDEO = 'video',
  DOCUMENT = 'document',
  EXECUTABLE = 'executable',
}

/** What someone did. */
export enum Role {
  UPLOADER = 'uploader',
  OWNER = 'owner',
}

/** Whose list of roles is meant. */
export enum Scheme {
  EUROPEAN_BROADCASTING = 'urn:ebu',
  YAHOO = 'urn:yvs',
  YOUTUBE = 'urn:youtube',
}

/** A person or a company, with their part. Each setter returns the credit. */
export class Credit {
  private value: string;
  private role: Role | undefined;
  private scheme: Scheme | undefined;

  constructor(value: string, role?: Role, scheme?: Scheme) {
    this.value = value;
    this.role = role;
    this.scheme = scheme;
  }

  /** The name. */
  getValue(): string {
    return this.value;
  }

  /** Sets the name. */
  setValue(value: string): Credit {
    this.value = value;
    return this;
  }

  /** The role. */
  getRole(): Role | undefined {
    return this.role;
  }

  /** Sets the role. */
  setRole(role: Role): Credit {
    this.role = role;
    return this;
  }

  /** The list that the role is from. */
  getScheme(): Scheme | undefined {
    return this.scheme;
  }

  /** Sets the list that the role is from. */
  setScheme(scheme: Scheme): Credit {
    this.scheme = scheme;
    return this;
  }
}

/** One item of media. Each setter returns the model. */
export class MediaModel {
  private url: string | undefined;
  private caption: string | undefined;
  private description: string | undefined;
  private mimeType: MimeType | undefined;
  private medium: Medium | undefined;
  private seconds: number | undefined;
  private width: number | undefined;
  private height: number | undefined;
  private player: Player | undefined;
  private thumbnails: Thumbnail[] = [];
  private categories: Category[] = [];
  private credits: Credit[] = [];
  private subTitles: SubTitle[] = [];

  constructor(
    url?: string,
    caption?: string,
    description?: string,
    mimeType?: MimeType,
    medium?: Medium,
    seconds?: number,
    width?: number,
    height?: number,
  ) {
    this.url = url;
    this.caption = caption;
    this.description = description;
    this.mimeType = mimeType;
    this.medium = medium;
    this.seconds = seconds;
    this.width = width;
    this.height = height;
  }

  /** The address of the media. */
  getUrl(): string | undefined {
    return this.url;
  }

  /** Sets the address of the media. */
  setUrl(url: string): MediaModel {
    this.url = url;
    return this;
  }

  /** The title. */
  getCaption(): string | undefined {
    return this.caption;
  }

  /** Sets the title. */
  setCaption(caption: string): MediaModel {
    this.caption = caption;
    return this;
  }

  /** The longer text about the media. */
  getDescription(): string | undefined {
    return this.description;
  }

  /** Sets the longer text about the media. */
  setDescription(description: string): MediaModel {
    this.description = description;
    return this;
  }

  /** The MIME type. */
  getType(): MimeType | undefined {
    return this.mimeType;
  }

  /** Sets the MIME type. */
  setType(mimeType: MimeType): MediaModel {
    this.mimeType = mimeType;
    return this;
  }

  /** The kind of media. */
  getMedium(): Medium | undefined {
    return this.medium;
  }

  /** Sets the kind of media. */
  setMedium(medium: Medium): MediaModel {
    this.medium = medium;
    return this;
  }

  /** The length in seconds. */
  getDuration(): number | undefined {
    return this.seconds;
  }

  /** Sets the length in seconds. */
  setDuration(seconds: number): MediaModel {
    this.seconds = seconds;
    return this;
  }

  /** The width in pixels. */
  getWidth(): number | undefined {
    return this.width;
  }

  /** Sets the width in pixels. */
  setWidth(width: number): MediaModel {
    this.width = width;
    return this;
  }

  /** The height in pixels. */
  getHeight(): number | undefined {
    return this.height;
  }

  /** Sets the height in pixels. */
  setHeight(height: number): MediaModel {
    this.height = height;
    return this;
  }

  /** What plays the media. */
  getPlayer(): Player | undefined {
    return this.player;
  }

  /** Sets what plays the media. */
  setPlayer(player: Player): MediaModel {
    this.player = player;
    return this;
  }

  /** The pictures that stand for the media. */
  getThumbnails(): Thumbnail[] {
    return this.thumbnails;
  }

  /** Sets the pictures that stand for the media. */
  setThumbnails(thumbnails: Thumbnail[]): MediaModel {
    this.thumbnails = thumbnails;
    return this;
  }

  /** The categories. */
  getCategories(): Category[] {
    return this.categories;
  }

  /** Sets the categories. */
  setCategories(categories: Category[]): MediaModel {
    this.categories = categories;
    return this;
  }

  /** The credits. */
  getCredits(): Credit[] {
    return this.credits;
  }

  /** Sets the credits. */
  setCredits(credits: Credit[]): MediaModel {
    this.credits = credits;
    return this;
  }

  /** The files of subtitles. */
  getSubTitles(): SubTitle[] {
    return this.subTitles;
  }

  /** Sets the files of subtitles. */
  setSubTitles(subTitles: SubTitle[]): MediaModel {
    this.subTitles = subTitles;
    return this;
  }

  /** The first category of a classification, or null. */
  findCategoryWithScheme(scheme: string): Category | null {
    return this.categories?.find((category) => category && category.getScheme() == scheme) || null;
  }

  /** The credits of those who had the role. */
  findCreditsWithRole(role: string): Credit[] {
    return this.credits.filter((credit) => credit.getRole() == role);
  }
}
