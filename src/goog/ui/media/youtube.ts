/**
 * @fileoverview A video on YouTube, as a `MediaModel`.
 * @provide goog.ui.media.YoutubeModel = YoutubeModel
 */

import {TrustedResourceUrl} from '../../html/trustedresourceurl.js';
import {Const} from '../../string/const.js';
import {urlEncode} from '../../string/string.js';
import {MediaModel, MimeType, Player, Thumbnail} from './mediamodel.js';

const SITE = 'https?://(?:[a-z]{1,3}\\.)?';
const YOUTUBE = 'youtube(?:-nocookie)?\\.com';
/** Any parameters, then `v`. */
const UP_TO_V = '(?:[\\w=-]+&(?:amp;)?)*v=';

/** What comes just before the id: in the path, the query or the fragment. */
const ID_PATTERNS = [
  `(?:youtu\\.be|${YOUTUBE}/embed)/`,
  `${YOUTUBE}/watch\\?${UP_TO_V}`,
  `${YOUTUBE}/watch#!?${UP_TO_V}`,
];

/** The addresses of a video's page, thumbnail and player, from its id. */
export class YoutubeModel extends MediaModel {
  private readonly videoId: string;

  constructor(videoId: string, caption?: string, description?: string) {
    super(YoutubeModel.buildUrl(videoId), caption, description, MimeType.FLASH);
    this.videoId = videoId;
    this.setThumbnails([new Thumbnail(YoutubeModel.getThumbnailUrl(videoId))]);
    this.setPlayer(new Player(YoutubeModel.getFlashUrl(videoId, true)));
  }

  /** The model of the video that an address leads to. Throws if it names none. */
  static newInstance(url: string, caption?: string, description?: string): YoutubeModel {
    const found = new RegExp(`${SITE}(?:${ID_PATTERNS.join('|')})([\\w-]+)`, 'i').exec(url);
    if (!found) throw new Error(`failed to parse video id from youtube url: ${url}`);
    return new YoutubeModel(found[1], caption, description);
  }

  /** The address of a video's page. */
  static buildUrl(videoId: string): string {
    return `https://www.youtube.com/watch?v=${urlEncode(videoId)}`;
  }

  /** The address of a video's thumbnail. */
  static getThumbnailUrl(videoId: string): string {
    return `https://i.ytimg.com/vi/${videoId}/default.jpg`;
  }

  /** The address of a video's Flash player. */
  static getFlashUrl(videoId: string, autoplay?: boolean): TrustedResourceUrl {
    return TrustedResourceUrl.format(
      Const.from('https://www.youtube.com/v/%{v}&hl=en&fs=1%{rest}'),
      {
        'v': videoId,
        'rest': autoplay ? Const.from('&autoplay=1') : '',
      },
    );
  }

  /** The video's id. */
  getVideoId(): string {
    return this.videoId;
  }
}
