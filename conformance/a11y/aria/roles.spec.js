import {difference} from '../../support/spec.js';

describe('goog.a11y.aria.Role', () => {
  difference(
    'restored-names',
    "Five roles also have the spellings of Clojure's fork, such as `MENUITEM`",
    () =>
      ['MENUITEM', 'MENUITEMCHECKBOX', 'MENUITEMRADIO', 'TABLIST', 'TABPANEL'].flatMap(
        (key) => goog.a11y.aria.Role[key] ?? [],
      ),
    {original: [], ours: ['menuitem', 'menuitemcheckbox', 'menuitemradio', 'tablist', 'tabpanel']},
  );
});
