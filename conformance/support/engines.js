/**
 * Specs that cannot hold in one browser, most because the original has a work-round there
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

const IN_WEBKIT = {
  'from the directory of a FileDownloader': 'WebKit has no File System API',
  'reads whole what the other library wrote': 'WebKit keeps no cookie beyond ASCII',
  'a log window': 'the driven browser hangs on a pop-up that a script writes into',
  'dataset maps keys alike':
    "the original avoids Safari's dataset, and so throws another kind of error",
};

const agent = globalThis.navigator?.userAgent;
export const isFirefox = /Firefox\//.test(agent);
export const isWebKit = /Version\/.* Safari\//.test(agent);

/** Why the spec of this name does not apply in this browser, if it does not. */
export function excuseFor(fullName) {
  const excuses = isFirefox ? IN_FIREFOX : isWebKit ? IN_WEBKIT : {};
  return Object.entries(excuses).find(([part]) => fullName.includes(part))?.[1];
}
