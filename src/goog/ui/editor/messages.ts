/**
 * @fileoverview The texts of the editor's link dialog and bubbles.
 * @provide goog.ui.editor.messages
 */

import {getMsg} from '../../../base/base.js';
import type {SafeHtml} from '../../html/safehtml.js';
import {SafeHtmlFormatter} from '../../html/safehtmlformatter.js';

/** @desc The noun, on a toolbar's button and over a bubble. */
export const MSG_LINK_CAPTION: string = getMsg('Link');
/** @desc The title of a bubble about a picture. */
export const MSG_IMAGE_CAPTION: string = getMsg('Image');
/** @desc The title of the dialog in which a link is made or changed. */
export const MSG_EDIT_LINK: string = getMsg('Edit Link');
/** @desc The label of the field for the words that a link shows. */
export const MSG_TEXT_TO_DISPLAY: string = getMsg('Text to display:');
/** @desc The heading over the kinds of thing that a link can lead to. */
export const MSG_LINK_TO: string = getMsg('Link to:');
/** @desc The choice of a link that leads to a web page. */
export const MSG_ON_THE_WEB: string = getMsg('Web address');
/** @desc The tooltip of the choice "Web address". */
export const MSG_ON_THE_WEB_TIP: string = getMsg(
  'Link to a page or file somewhere else on the web',
);
/** @desc The question over the field for a web address. */
export const MSG_WHAT_URL: string = getMsg('To what URL should this link go?');
/** @desc The button that opens the typed address in a new window. */
export const MSG_TEST_THIS_LINK: string = getMsg('Test this link');
/** @desc The choice of a link that starts an e-mail. */
export const MSG_EMAIL_ADDRESS: string = getMsg('Email address');
/** @desc The tooltip of the choice "Email address". */
export const MSG_EMAIL_ADDRESS_TIP: string = getMsg('Link to an email address');
/** @desc The question over the field for an e-mail address. */
export const MSG_WHAT_EMAIL: string = getMsg('To what email address should this link?');
/** @desc The warning under that field while it holds something else. */
export const MSG_INVALID_EMAIL: string = getMsg('Invalid email address');
/** @desc The label of a checkbox in the link dialog. */
export const MSG_OPEN_IN_NEW_WINDOW: string = getMsg('Open this link in a new window');

/** Advice on how to find a page's address. */
export function getTrLinkExplanationSafeHtml(): SafeHtml {
  const tags = new SafeHtmlFormatter();
  /** @desc Help under the field for a web address. The placeholders are where tags start and end. */
  const MSG_TR_LINK_EXPLANATION = getMsg(
    "{$startBold}Not sure what to put in the box?{$endBold} First, find the page on the web that you want to link to. (A {$searchEngineLink}search engine{$endLink} might be useful.) Then, copy the web address from the box in your browser's address bar, and paste it into the box above.",
    {
      'startBold': tags.startTag('b'),
      'endBold': tags.endTag('b'),
      'searchEngineLink': tags.startTag('a', {'href': 'http://www.google.com/', 'target': '_new'}),
      'endLink': tags.endTag('a'),
    },
  );
  return tags.format(MSG_TR_LINK_EXPLANATION);
}

/** A warning against publishing an e-mail address, for `setEmailWarning`. */
export function getEmailExplanationSafeHtml(): SafeHtml {
  const tags = new SafeHtmlFormatter();
  /** @desc A warning under the field for an e-mail address. The placeholders enclose bold text. */
  const MSG_EMAIL_EXPLANATION = getMsg(
    '{$preb}Be careful.{$postb} Remember that any time you include an email address on a web page, nasty spammers can find it too.',
    {'preb': tags.startTag('b'), 'postb': tags.endTag('b')},
  );
  return tags.format(MSG_EMAIL_EXPLANATION);
}
