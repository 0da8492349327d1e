/** The `reclosure` command. Each subcommand's code is loaded only when it runs. */
import fs from 'node:fs';
import {Command, Option} from 'commander';
import {normalize} from './arguments.js';
import {UserError} from './errors.js';
import {MANIFEST} from './project/library.js';

const {version} = JSON.parse(fs.readFileSync(MANIFEST, 'utf8')) as {version: string};
const program = new Command('reclosure')
  .description('Tools for projects that use goog.require.')
  .version(version);

const repeatable = (flags: string, description: string): Option =>
  new Option(flags, `${description} (repeatable)`)
    .argParser((value, earlier: string[]) => [...earlier, value])
    .default([], 'none');

/** Adds a subcommand with the options that all share. `load` gives the function that runs it. */
function subcommand<Options>(
  name: string,
  description: string,
  example: string,
  load: () => Promise<(options: Options) => unknown>,
): Command {
  const command = program.command(name).description(description);
  command
    .argument('[files...]', 'scripts, folders or globs, besides the roots')
    .addOption(
      repeatable(
        '-r, --root <dir>',
        'a folder to search for scripts; with no root and no file, this folder',
      ),
    )
    .addOption(repeatable('-e, --exclude <path>', 'a file, folder or glob to leave out'))
    .option(
      '--fallback <dir>',
      'the Closure Library to take the namespaces that we lack from; by default the installed one',
    )
    .option('--no-fallback', 'take nothing from the Closure Library')
    .addHelpText('after', `\nExample:\n  reclosure ${name} ${example}`)
    .action(
      async (files: string[], options: object) =>
        void (await (
          await load()
        )({...options, files} as Options)),
    );
  examples.push(`  reclosure ${name} ${example}`);
  return name === 'serve' || name === 'test'
    ? command
    : command.option('-o, --output_file <file>', 'where to write; by default standard output');
}

const withEntries = (command: Command): Command =>
  command
    .addOption(repeatable('-n, --namespace <name>', 'a namespace at which the program starts'))
    .addOption(repeatable('-i, --input <file>', 'a file at which the program starts'));

const examples: string[] = [];
const PROJECT_ID = [
  '--translations_project <id>',
  'the project id that goes into message ids',
] as const;
const CHUNK = [
  '--chunk <name:namespaces[:parents]>',
  'a part of the program that goog.module.ModuleManager loads on demand',
] as const;

subcommand(
  'deps',
  'Write a deps.js for the debug loader.',
  '--root src --output_file deps.js --watch',
  async () => (await import('./commands/deps.js')).deps,
)
  .addOption(repeatable('-f, --file <file>', 'a script to list'))
  .addOption(
    repeatable('--root_with_prefix <"dir prefix">', 'a root, and the path from base.js to it'),
  )
  .addOption(
    repeatable('--path_with_depspath <"file path">', 'a script, and the path from base.js to it'),
  )
  .option(
    '--closure_path <dir>',
    'the folder of base.js; by default that of one among the inputs, or else ours',
  )
  .option('--merge_deps', 'also copy the lines of deps files among the inputs')
  .option('--validate', 'refuse unknown, duplicate and cyclic namespaces', true)
  .option('--no-validate', 'list the files whatever they require')
  .option('--watch', 'keep the output fresh');

withEntries(
  subcommand(
    'bundle',
    'List, join or compile the files that a program needs.',
    '--root src --namespace app --output_mode script --output_file app.js',
    async () => (await import('./commands/bundle.js')).bundle,
  ),
)
  .addOption(
    new Option('--output_mode <mode>', 'what to write')
      .choices(['list', 'script', 'compiled'])
      .default('list'),
  )
  .addOption(repeatable('-f, --compiler_flags <flag>', 'a flag for the compiler'))
  .option('-c, --compiler_jar <jar>', 'a compiler to run with Java, in place of the installed one')
  .addOption(repeatable('-j, --jvm_flags <flag>', 'a flag for Java'));

withEntries(
  subcommand(
    'compile',
    'Compile a program. Flags that are not listed here go to the compiler.',
    '--root src --namespace app --export app.run --hash --output_file out/app.js',
    async () => (await import('./commands/compile.js')).compile,
  ),
)
  .option('-O, --compilation_level <level>', 'ADVANCED, SIMPLE or WHITESPACE_ONLY', 'ADVANCED')
  .addOption(repeatable('-D, --define <name=value>', 'the value of a goog.define'))
  .addOption(repeatable('--externs <file>', 'declarations of names from outside'))
  .addOption(
    repeatable('--export <name>', 'a name to keep callable from outside, with its public members'),
  )
  .addOption(repeatable(...CHUNK))
  .option('--source_map', 'write a source map beside each output')
  .option('--create_source_map <file>', 'write the source map here')
  .option('--hash', 'put a content hash in each file name, and write a manifest')
  .option('--manifest <file>', 'where the manifest is; by default manifest.json beside the output')
  .addOption(repeatable('--translations <xtb>', 'an XTB file; each language gets a bundle'))
  .option(...PROJECT_ID)
  .option('--runtime_locale', 'write one bundle, and a resource script for each language')
  .option('--source_locale <tag>', "the source text's language, for reclosure.setLocale", 'en')
  .addOption(repeatable('--compiler_flags <flag>', 'a flag for the compiler').hideHelp());

withEntries(
  subcommand(
    'messages',
    'Extract the goog.getMsg messages to XMB.',
    '--root src --output_file messages.xmb',
    async () => (await import('./commands/messages.js')).messages,
  ),
).option(...PROJECT_ID);

subcommand(
  'serve',
  'Serve a project uncompiled, on this machine only, and reload its pages on a change.',
  '--root src --port 8080',
  async () => (await import('./commands/serve.js')).serve,
)
  .option('-p, --port <number>', 'the port; 0 takes a free one', '8080')
  .addOption(repeatable(...CHUNK));

subcommand(
  'check',
  'Tell whether a project can switch to Reclosure, and what is wrong with it.',
  '--root src --json',
  async () => (await import('./commands/check.js')).check,
).option('--json', 'write the report as JSON');

program
  .command('locales')
  .description("Replace this installation's locale data with that of another release of CLDR.")
  .option('--cldr <version>', 'the release, such as 43.1.0', 'latest')
  .addHelpText('after', '\nExample:\n  reclosure locales --cldr 48.2.0')
  .action(async (options: {cldr: string}) =>
    (await import('./commands/locales.js')).locales(options),
  );

subcommand(
  'test',
  'Run the goog.testing tests in the *_test.js files among the arguments, or else under the roots.',
  '--root src --filter Cart --junit report.xml',
  async () => (await import('./commands/test.js')).test,
)
  .option('--node', 'run them in Node, and not in headless Chromium')
  .option('--filter <pattern>', 'run only the files or tests whose names match')
  .option('--timeout <seconds>', 'how long one file may take', '60')
  .option('--jobs <number>', 'how many files run at once; by default one for each core')
  .option('--watch', 'run again after each change')
  .option('--compiled', 'compile each test first')
  .option('-O, --compilation_level <level>', 'for --compiled: ADVANCED or SIMPLE', 'ADVANCED')
  .addOption(repeatable('-f, --compiler_flags <flag>', 'a flag for the compiler'))
  .option('--junit <file>', 'also write a JUnit XML report');

program.addHelpText('after', `\nExamples:\n${examples.join('\n')}`);

process.stdout.on('error', ({code, message}: NodeJS.ErrnoException) => {
  // A reader such as `head` may close the pipe early.
  if (code === 'EPIPE') process.exit();
  console.error(`Cannot write to standard output: ${message}`);
  process.exit(1);
});
try {
  const [name, ...words] = process.argv.slice(2);
  const command = program.commands.find((candidate) => candidate.name() === name);
  await program.parseAsync(
    command ? [name, ...normalize(words, command, name === 'compile')] : process.argv.slice(2),
    {from: 'user'},
  );
} catch (error) {
  // An error from the system, such as a folder that may not be written to, names its file and cause.
  if (!(error instanceof UserError) && !(error as NodeJS.ErrnoException).syscall) throw error;
  console.error((error as Error).message);
  process.exitCode = 1;
}
