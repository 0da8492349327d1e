import {withCopies} from '../../build/copies.ts';
import {BuildError} from '../../build/project.ts';

const COPIED = '/**\n * @copied\n */\n';
const BLANK = '/**\n *\n */\n';
const expand = (texts) => Object.fromEntries(withCopies(new Map(Object.entries(texts))));

describe('a file that is @copied', () => {
  it('is replaced by a copy for each importer, and so are those that it imports', () => {
    expect(
      expand({
        'v/_sum.ts': `${COPIED}import {a} from './_set.js';\nimport {b} from './_plain.js';`,
        'v/_set.ts': COPIED,
        'v/_plain.ts': '',
        'v/f.ts': "export * from './_sum.js';\nexport * from './_set.js';",
        'v/d.ts': "export * from './_set.js';",
      }),
    ).toEqual({
      'v/_sum-for-f.ts': `${BLANK}import {a} from './_set-for-f.js';\nimport {b} from './_plain.js';`,
      'v/_set-for-f.ts': BLANK,
      'v/_set-for-d.ts': BLANK,
      'v/_plain.ts': '',
      'v/f.ts': "export * from './_sum-for-f.js';\nexport * from './_set-for-f.js';",
      'v/d.ts': "export * from './_set-for-d.js';",
    });
  });

  it('must be private', () => {
    expect(() => expand({'v/f.ts': COPIED})).toThrowError(BuildError, /^v\/f.ts:1: only a private/);
  });
});
