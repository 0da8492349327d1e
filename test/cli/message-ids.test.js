// The compiler is the judge here: it gets an XTB file with our ids, and nothing else of ours.
import fc from 'fast-check';
import {compilerCommand} from '../../src/cli/compiler/locate.ts';
import {ROOT} from '../../scripts/support/paths.ts';
import {evaluate, Workspace} from '../support/workspace.js';

const PLURAL = '{COUNT,plural,=1{One for {WHO}}other{# for {WHO} at {PLACE_1}}}';
const DOCS = [
  '@desc D.\n * @meaning two  spaces\tand a tab',
  '@desc D.\n * @meaning write to a@b.example or @home',
  '@meaning first  \n *    second\n *\n * * third\n * @desc D.',
  '@meaning\n * on the next line\n * @desc D.',
  '@meaning\n * @desc An empty meaning.',
  '@desc On one line, @meaning is part of the description.',
  'In prose, @meaning is no tag.\n * @desc D.',
  '@const {string} @meaning after a type\n * @desc D.',
  '@desc D.\n * @meaning starred *',
];
/** Every length up to two blocks of either hash, and some text that is not ASCII. */
const UNNAMED = [
  ...Array.from({length: 49}, (_, at) => 'abcdefghij'.repeat(5).slice(0, at + 1)),
  ...fc.sample(fc.string({unit: 'grapheme', minLength: 1, maxLength: 30}), {seed: 1, numRuns: 20}),
];

const branch = (gender, text) =>
  `<branch variants="grammatical_gender_case: ${gender}">${text}</branch>`;
const NAME = '<ph name="USER_NAME"/>';

/** Each has a message's comment, name and call. Its translation is under the id that we extract, unless it gives another. */
const CASES = [
  ...DOCS.map((doc) => ({doc, call: "goog.getMsg('Text')"})),
  ...UNNAMED.map((text) => ({name: 'MSG_UNNAMED_', call: `goog.getMsg(${JSON.stringify(text)})`})),
  {
    name: 'MSG_UNNAMED_',
    call: "goog.getMsg('Hi {$userName}', {userName: 'Al'})",
    translation: `${NAME}!`,
    expected: 'Al!',
  },
  {name: 'MSG_UNNAMED_', doc: '@desc D.\n * @meaning given', call: "goog.getMsg('Text')"},
  {name: 'MSG_EXTERNAL_42_', call: "goog.getMsg('Text')"},
  {doc: '', call: `declareIcuTemplate('${PLURAL}', {description: 'D.'})`},
  {
    doc: '',
    name: 'MSG_UNNAMED_',
    call: `declareIcuTemplate('${PLURAL}', {description: 'D.', example: {WHO: 'Al'}})`,
  },
  {
    doc: '',
    call: `declareIcuTemplate('${PLURAL}', {description: 'D.', meaning: 'a  ' + 'b', example: {WHO: 'Al'}, original_code: {PLACE_1: 'p'}})`,
    translation: '<ph name="PLACE_1"/>: <ph name="WHO"/>, <ph name="COUNT"/>',
    expected: '{PLACE_1}: {WHO}, {COUNT}',
  },
  {
    call: `goog.getMsg('${PLURAL}')`,
    translation: '{COUNT,plural,other{<ph name="WHO"/>}}',
    expected: '{COUNT,plural,other{{WHO}}}',
  },
  {
    doc: '@desc D.\n * @alternateMessageId 11',
    call: "goog.getMsg('New {$userName}', {userName: 'Al'})",
    id: '11',
    translation: `Old ${NAME}`,
    expected: 'Old Al',
  },
  {doc: '@desc Its own comes first.\n * @alternateMessageId 12', call: "goog.getMsg('New')"},
  {
    doc: '',
    call: "declareIcuTemplate('New', {description: 'D.', alternate_message_id: '12'})",
    id: '12',
  },
  {
    call: "goog.getMsg('Welcome, {$userName}', {userName: 'Al'})",
    translation:
      branch('MASCULINE', `He ${NAME}`) +
      branch('FEMININE', `She ${NAME}`) +
      branch('OTHER', `They ${NAME}`),
    expected: 'She Al',
  },
  {
    call: "goog.getMsg('Welcome')",
    translation: branch('NEUTER', 'It') + branch('OTHER', 'They'),
    expected: 'They',
  },
].map(({doc = '@desc D.', name = 'MSG_', translation, expected, ...rest}, at) => ({
  ...rest,
  doc,
  name: name + at,
  translation: translation ?? `T${at}`,
  expected: expected ?? `T${at}`,
}));

const MAIN = `function declareIcuTemplate(text, options) { return text; }
/** @const */ goog.msgKind = {MASCULINE: false, FEMININE: true, NEUTER: false};
globalThis['texts'] = function() {
${CASES.map(({doc, name, call}) => `${doc && `/** ${doc}*/`}\nconst ${name} = ${call};`).join('\n')}
return [${CASES.map(({name}) => name)}];
};`;
const EXPECTED = CASES.map(({expected}) => expected);
const textsOf = (...scripts) => [...evaluate(...scripts).texts()];

describe('the ids and results of messages', () => {
  let workspace;
  async function writeTranslations(file, ...flags) {
    const {stdout} = await workspace.succeed('messages main.js', ...flags);
    const idsByLine = new Map(
      [...stdout.matchAll(/<msg id="(\d+)"[^>]*>((?:<source>.*?<\/source>)+)/g)].flatMap(
        ([, id, sources]) => sources.match(/\d+/g).map((line) => [Number(line), id]),
      ),
    );
    const idOf = (name) =>
      idsByLine.get(MAIN.slice(0, MAIN.indexOf(`const ${name} =`)).split('\n').length);
    const lines = CASES.map(
      ({name, id = idOf(name), translation}) =>
        `<translation id="${id}">${translation}</translation>`,
    );
    workspace.write({
      [file]: `<translationbundle lang="de">\n${lines.join('\n')}\n</translationbundle>`,
    });
  }

  beforeAll(async () => {
    workspace = new Workspace({'main.js': MAIN, 'goog.js': '/** @const */ var goog = {};'});
    await writeTranslations('de.xtb');
  });

  it("are the compiler's own, with and without a project", async () => {
    await writeTranslations('project.xtb', '--translations_project=Shop');
    for (const flags of [
      ['--translations_file=de.xtb'],
      ['--translations_file=project.xtb', '--translations_project=Shop'],
    ]) {
      const {stdout, stderr} = await workspace.run(
        ...compilerCommand(ROOT),
        'goog.js',
        'main.js',
        '--warning_level=QUIET',
        ...flags,
      );
      expect(stderr).toBe('');
      expect(textsOf(stdout)).toEqual(EXPECTED);
    }
  });

  it('are the same in a bundle for one language', async () => {
    const {stdout, stderr} = await workspace.succeed('compile -i main.js --translations de.xtb');
    expect(textsOf(stdout)).toEqual(EXPECTED);
    expect(stderr).not.toContain('no translation');
  });

  it('are the same in a bundle for all languages', async () => {
    await workspace.succeed(
      'compile -i main.js --translations de.xtb --runtime_locale -o out/app.js',
    );
    expect(textsOf(workspace.read('out/app.js'), workspace.read('out/app.de.js'))).toEqual(
      EXPECTED,
    );
    expect(textsOf(workspace.read('out/app.js'))).toContain(PLURAL);
  });

  it('come from the branch OTHER, with a warning, where the program has no goog.msgKind', async () => {
    const plain = new Workspace({
      'main.js': "const MSG_EXTERNAL_1 = goog.getMsg('Hi'); console.log(MSG_EXTERNAL_1);",
      'de.xtb': `<translationbundle lang="de"><translation id="1">${branch('FEMININE', 'She')}${branch('OTHER', 'They')}</translation></translationbundle>`,
    });
    const {stdout, stderr} = await plain.succeed('compile main.js --translations de.xtb');
    expect(evaluate(stdout).logged).toEqual(['They']);
    expect(stderr).toContain('warning: the program does not define goog.msgKind');
  });

  it('are refused for a bad branch, or an alternate with other placeholders', async () => {
    const mistakes = {
      [branch('FEMININE', NAME)]: 'needs one for OTHER',
      [branch('PLURAL', NAME)]: 'where X is MASCULINE, FEMININE, NEUTER or OTHER',
      'No name': "needs all of that message's placeholders. It has: USER_NAME.",
    };
    for (const [text, message] of Object.entries(mistakes)) {
      workspace.write({
        'bad.xtb': `<translationbundle lang="de">\n<translation id="11">${text}</translation></translationbundle>`,
      });
      const {status, stderr} = await workspace.reclosure(
        'compile -i main.js --translations bad.xtb',
      );
      expect([status, stderr.trim().split('\n').at(-1)]).toEqual([
        1,
        jasmine.stringMatching(/^bad.xtb:2:/),
      ]);
      expect(stderr).toContain(message);
    }
  });
});
