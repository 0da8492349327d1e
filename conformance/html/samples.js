// Input for the specs and properties of the safe types.
import fc from 'fast-check';

/** Strings made of these pieces, which reach the rules of a grammar far more often than random characters do. */
export const textOf = (pieces, maxLength = 8) =>
  fc.array(fc.constantFrom(...pieces), {maxLength}).map((parts) => parts.join(''));

export const markupText = textOf([...'<>&"\'\0 \n\ra-', '  ', '\r\n', '&amp;', '-->', '😀']);

export const urlText = textOf(
  [
    ...':/?#&=;,.@+ \t\n\x01a1<"\\',
    ...'javascript JavaScript java script http https mailto ftp tel sip sms ssh // %0A %0a %41'.split(
      ' ',
    ),
    ...'javascript: data: image/png ;base64, QQ== sip:a@b. co whatsapp://send fb-messenger://share'.split(
      ' ',
    ),
  ],
  6,
);

/** `goog.string.Const.from`. */
export const constant = (text) => goog.string.Const.from(text);

/** The six safe types, by name. A function, since a `*.diff.js` file has no `goog`. */
export const safeTypes = () => ({
  SafeHtml: goog.html.SafeHtml,
  SafeScript: goog.html.SafeScript,
  SafeStyle: goog.html.SafeStyle,
  SafeStyleSheet: goog.html.SafeStyleSheet,
  SafeUrl: goog.html.SafeUrl,
  TrustedResourceUrl: goog.html.TrustedResourceUrl,
});

export const REFUSED = 'about:invalid#zClosurez';

/** The result of `act` as a program sees it that has no assertions. */
export function withoutAsserts(act, lib = goog) {
  lib.asserts.setErrorHandler(() => {});
  try {
    return act();
  } finally {
    lib.asserts.setErrorHandler(lib.asserts.DEFAULT_ERROR_HANDLER);
  }
}
