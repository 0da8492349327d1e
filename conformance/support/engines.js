/**
 * Differential specs that cannot hold in Firefox, most because the original has a work-round there
 * that has stopped working or is no longer needed. Each is found by a part of its full name.
 */
const IN_FIREFOX = {
  'from the directory of a FileDownloader': 'Firefox has no File System API',
  'CssRoundedPanel agrees': 'the original sets -moz-border-radius, which Firefox has dropped',
  'PlainTextSpellChecker agrees': 'the original sets -moz-pre-wrap, which Firefox has dropped',
  'writes the same inline style': 'the original sets -moz-pre-wrap, which Firefox has dropped',
  'goog.graphics SvgGraphics agrees': "the original does not see an SVG's new size",
  'goog.graphics ext agrees': "the original does not see an SVG's new size",
  'a DragDropGroup agrees': 'the original, which uses setCapture, hears the first move twice',
  'Dialog one that comes back': 'Tab takes the focus from the page, and it does not return',
  'goog.ui.ac one for a list agrees': 'the original blurs the field, for an old input method',
};

export const isFirefox = /Firefox\//.test(globalThis.navigator?.userAgent);

/** Why the spec of this name does not apply in this browser, if it does not. */
export const excuseFor = (fullName) =>
  isFirefox && Object.entries(IN_FIREFOX).find(([part]) => fullName.includes(part))?.[1];
