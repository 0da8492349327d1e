/** The kinds of deliberate difference from the original. docs/compatibility.md is generated from these. */
export const KINDS = {
  'large-input': 'Large or deep input does not overflow the stack.',
  'user-keys': "A user's key is never taken for a built-in, nor a falsy key for none.",
  'linear-time': 'Time grows in step with the input.',
  'uri-round-trip': 'Parsing a valid RFC 3986 reference and printing it leaves it unchanged.',
  'uri-resolution': 'References resolve as RFC 3986 section 5.2 says.',
  'uri-boundaries': '`goog.uri.utils` knows where a component starts and ends.',
  'shared-state': 'A copy, or a change of mode, neither shares nor loses state.',
  entities: 'HTML entities decode to the right characters, with or without a DOM.',
  numbers: 'Numbers are formatted, parsed and converted correctly.',
  'handled-rejection': 'A rejection that is caught does not count as unhandled.',
  stricter: 'Unsafe input that the original let through is escaped or refused.',
  'plain-fault': 'Other results of the original that are plainly wrong are corrected.',
  'restored-names': 'Names that the original removed exist again.',
  loader: 'The debug loader is on by default, and says what went wrong.',
  'modern-platform': "Work-rounds for dead browsers are gone, and today's platform is used.",
};
