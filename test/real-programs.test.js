// Programs that others wrote against the original, taken from their packages and run on this library alone.
import {execFile} from 'node:child_process';
import fs from 'node:fs';
import {createRequire} from 'node:module';
import os from 'node:os';
import path from 'node:path';
import {fileURLToPath} from 'node:url';
import {promisify} from 'node:util';
import closureDeps from 'google-closure-deps';
import {globSync} from 'tinyglobby';
import {compilerCommand} from '../src/cli/compiler/locate.ts';

const ROOT = fileURLToPath(new URL('..', import.meta.url));
const GOOG = path.join(ROOT, 'closure', 'goog');
const TIMEOUT = 180_000;
const run = (command, args) => promisify(execFile)(command, args, {cwd: ROOT, maxBuffer: Infinity});

function sourcesOf(name, patterns) {
  const folder = path.dirname(createRequire(import.meta.url).resolve(`${name}/package.json`));
  return globSync(patterns, {cwd: path.join(folder, 'src'), absolute: true});
}

const PROGRAMS = [
  {
    name: 'transit',
    sources: sourcesOf('transit-js', ['com/cognitect/transit.js', 'com/cognitect/transit/**/*.js']),
    output: [
      ['["~#\'","~i9223372036854775807"]', true],
      ['["~#\'","~i-9007199254740993"]', true],
      ['["~#\'","~u531a379e-31bb-4ce1-8690-158dceb64be6"]', true],
      ['["~#set",["~:a",1.5]]', true],
      ['["^ ","~:name","~~é","~$when","~m1000000000000"]', true],
      ['["~:again","^0"]', true],
    ],
  },
  {
    name: 'phone',
    sources: sourcesOf('google-libphonenumber', [
      '{asyoutypeformatter,metadata,phonenumberutil}.js',
      '*.pb.js',
    ]),
    output: [
      [true, true, '+12025550143', '+1 202-555-0143 ext. 7', '(202) 555-0143 ext. 7'],
      [true, true, '+442079460018', '+44 20 7946 0018', '020 7946 0018'],
      [false, true, '+39021', '+39 021', '021'],
      'Error: The string supplied did not seem to be a phone number',
      [
        '2',
        '20',
        '202',
        '202-5',
        '202-55',
        '202-555',
        '202-5550',
        '(202) 555-01',
        '(202) 555-014',
        '(202) 555-0143',
      ],
    ],
  },
];

/** A script that tells the debug loader about `files`, and has it load `entry`. */
function loaderScript(files, entry) {
  const call = (name, ...args) => `${name}(${args.map((arg) => JSON.stringify(arg))});`;
  const dependencies = files.map((file) => {
    const [{closureSymbols, imports}] = closureDeps.parser.parseFile(file).dependencies;
    const fromBase = path.relative(GOOG, file).replaceAll(path.sep, '/');
    return call(
      'goog.addDependency',
      fromBase,
      closureSymbols,
      imports.map(({symOrPath}) => symOrPath),
    );
  });
  return [
    call('require', path.join(GOOG, 'bootstrap', 'nodejs.js')),
    ...dependencies,
    call('goog.require', entry),
  ].join('\n');
}

for (const {name, sources, output} of PROGRAMS) {
  describe(`the real program ${name}`, () => {
    const entry = `programs.${name}`;
    const files = [...sources, path.join(ROOT, 'test', 'programs', `${name}.js`)];
    let folder, script;
    const outputOfScript = async () => JSON.parse((await run(process.execPath, [script])).stdout);

    beforeEach(() => {
      folder = fs.mkdtempSync(path.join(os.tmpdir(), 'reclosure-'));
      script = path.join(folder, 'program.cjs');
    });
    afterEach(() => fs.rmSync(folder, {recursive: true}));

    it(
      'runs through the debug loader',
      async () => {
        fs.writeFileSync(script, loaderScript(files, entry));
        expect(await outputOfScript()).toEqual(output);
      },
      TIMEOUT,
    );

    it(
      'runs compiled in ADVANCED mode, with no warning from the library',
      async () => {
        const [command, ...leading] = compilerCommand(ROOT);
        const {stderr} = await run(command, [
          ...leading,
          '--compilation_level=ADVANCED',
          '--warning_level=VERBOSE',
          '--error_format=JSON',
          `--externs=${path.join(ROOT, 'test', 'programs', 'node.externs.js')}`,
          '--dependency_mode=PRUNE',
          `--entry_point=goog:${entry}`,
          `--js_output_file=${script}`,
          ...['closure/goog/**.js', ...files].map((file) => `--js=${file}`),
        ]);
        const messages = JSON.parse(stderr || '[]');
        expect(messages.filter(({source}) => /^closure[\\/]/.test(source))).toEqual([]);
        expect(await outputOfScript()).toEqual(output);
      },
      TIMEOUT,
    );
  });
}
