// The tree under other people's compilers and flags.
import {COMPILERS, compileAgainst, runCompiler} from '../scripts/support/compile.ts';
import {javaCompiler} from '../scripts/support/java.ts';
import {inProject, ORIGINAL, ROOT} from '../scripts/support/paths.ts';
import {readTree} from '../scripts/support/tree.ts';
import {Workspace} from './support/workspace.js';

const app = (namespaces, code = '') =>
  new Workspace({
    'app.js': `goog.provide('app');${namespaces.map((name) => `goog.require('${name}');`).join('\n')}\n${code}`,
  }).path('app.js');

/** Flags that give the compiler the files of all namespaces. */
function wholeTree() {
  const files = [...readTree(ROOT).values()].map(({file}) => file);
  const inputs = [...new Set([inProject('closure/goog/base.js'), ...files])]
    .map((file) => `--js=${JSON.stringify(file)}`)
    .join('\n');
  return [
    `--flagfile=${new Workspace({inputs}).path('inputs')}`,
    '--checks_only',
    '--dependency_mode=SORT_ONLY',
    '--warning_level=VERBOSE',
  ];
}

describe('the tree', () => {
  for (const [age, compiler] of Object.entries(COMPILERS)) {
    it(`gives the ${age} compiler no warning, with missing and extra requires as errors`, async () => {
      const strict = ['--jscomp_error=missingRequire', '--jscomp_error=extraRequire'];
      expect((await runCompiler([...wholeTree(), ...strict], compiler)).warnings).toBe('');
    });
  }

  it('declares the globals of what a test requires, with their types, and no others', async () => {
    const program = app(
      ['goog.testing.jsunit', 'goog.testing.testSuite', 'goog.testing.style.layoutasserts'],
      `assertEquals(1, 1);\nassertIsVisible(document.body);\n_assert('', true, '');\nassertThrows(5);\nconst equals = 1;`,
    );
    const flags = ['--checks_only', '--warning_level=VERBOSE'];
    const {warnings} = await compileAgainst(ROOT, [program], 'app', flags);
    expect(warnings).toMatch(/JSC_TYPE_MISMATCH.*assertThrows[^]*0 error\(s\), 1 warning/);
  });

  it("breaks none of conformance_proto.txt's rules, which still hold for a program", async () => {
    const program = app(
      ['goog.dom'],
      "goog.dom.getDomHelper().createElement('script');\ndocument.body.innerHTML = document.title;",
    );
    const {warnings} = await runCompiler(
      [
        ...wholeTree(),
        program,
        `--conformance_configs=${inProject('closure/goog/conformance_proto.txt')}`,
        '--error_format=JSON',
      ],
      javaCompiler(),
    );
    expect(
      JSON.parse(warnings)
        .filter(({source}) => source)
        .map(({source, line, description}) => [source.endsWith('app.js'), line, description]),
    ).toEqual([
      [true, 2, jasmine.stringContaining('TagName.SCRIPT')],
      [true, 3, jasmine.stringContaining('goog.dom.safe.setInnerHtml')],
    ]);
  });

  it('lets the compiler evaluate or drop the calls that it knows by name', async () => {
    const program = app(
      ['goog.events', 'goog.math.Long', 'goog.object'],
      `goog.math.Long.fromInt(1);
      goog.math.Long.fromInt(document.title.length % 5);
      console.log(goog.object.createSet('a', 'b'), goog.events.getUniqueId('x'));`,
    );
    const {code} = await compileAgainst(ROOT, [program], 'app', ['--rewrite_polyfills=false']);
    expect(code.trim()).toMatch(/^console\.log\(\{a:!0,b:!0\},"\w+"\);$/);
  });

  it("is no larger than the original's under SIMPLE", async () => {
    const used = 'dom events net.XhrIo Promise Uri proto2.Message proto2.PbLiteSerializer';
    const program = app(used.split(' ').map((name) => `goog.${name}`));
    const [ours, original] = await Promise.all(
      [ROOT, ORIGINAL].map((root) =>
        compileAgainst(root, [program], 'app', ['--compilation_level=SIMPLE']),
      ),
    );
    expect(ours.code).toContain('goog.dom.createDom=');
    expect(ours.code.length).toBeLessThanOrEqual(original.code.length);
  });
});
