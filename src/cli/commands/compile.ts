import {readChunks} from '../chunks/chunks.js';
import {furtherEntries, splitJob} from '../chunks/split.js';
import {writeArtifacts, type Artifact, type ArtifactOptions} from '../compiler/artifacts.js';
import {exportSources, namespaceOf} from '../compiler/exports.js';
import {hasFlag, readFlags} from '../compiler/flags.js';
import {externsOf, generated, readSources, unitsToCompile} from '../compiler/inputs.js';
import {runCompiler, type Compiled, type Job} from '../compiler/run.js';
import {UserError} from '../errors.js';
import {findScripts} from '../files/find.js';
import {withTemporaryFile} from '../files/interrupt.js';
import {readText} from '../files/read.js';
import {collectMessages} from '../messages/collect.js';
import {resourceScript, runtimeSource, withLookUps} from '../messages/runtime-locale.js';
import {translate, type Texts} from '../messages/translations.js';
import {printXtb} from '../messages/xml.js';
import {entriesOf, withInputs, type EntryOptions} from '../project/entries.js';
import {Project} from '../project/project.js';

export interface CompileOptions extends EntryOptions, ArtifactOptions {
  compilation_level: string;
  define: string[];
  externs: string[];
  export: string[];
  chunk: string[];
  translations: string[];
  translations_project?: string;
  runtime_locale?: boolean;
  source_locale: string;
  /** The flags that are the compiler's own. */
  compiler_flags: string[];
}

/** The compiler knows externs by their tag, which a file given with `--externs` need not have. */
function asExterns(text: string): string {
  if (/@externs\b/.test(text)) return text;
  return /@fileoverview\b/.test(text)
    ? text.replace('@fileoverview', '@externs @fileoverview')
    : `/** @externs */ ${text}`;
}

const isAdvanced = (level: string): boolean => /^ADVANCED/i.test(level);

function flagsFor({
  compilation_level: level,
  define,
  chunk,
  compiler_flags: given,
}: CompileOptions): string[] {
  const flags = readFlags(given);
  // ADVANCED output is full of short global names, which would collide with other scripts'.
  const isWrapped = hasFlag(
    flags,
    '--isolation_mode',
    '--output_wrapper',
    '--output_wrapper_file',
    '--chunk_output_type',
  );
  const isolation =
    isAdvanced(level) && !isWrapped && !chunk.length ? ['--isolation_mode=IIFE'] : [];
  return [
    `--compilation_level=${level}`,
    ...isolation,
    ...define.map((setting) => `--define=${setting}`),
    ...flags,
  ];
}

function planJob(options: CompileOptions): Job {
  const chunks = readChunks(options.chunk);
  const graph = new Project(
    withInputs({...options, exclude: [...options.exclude, ...options.externs]}),
  ).graph();
  const exporters = options.export.map((name) => graph.providerOf(namespaceOf(name, graph))!);
  const hasOtherEntries = options.namespace.length || options.input.length || options.files.length;
  const entries = [
    ...entriesOf(graph, options, !hasOtherEntries && exporters.length > 0),
    ...exporters,
  ];
  const loaded = graph.resolve([...entries, ...furtherEntries(graph, chunks)]);
  const flags = flagsFor(options);
  const job = {
    sources: readSources([...unitsToCompile(graph, loaded), ...externsOf(graph, flags)]),
    entries: entries.map(({file}) => file),
    flags,
  };
  for (const file of findScripts(options.externs, []))
    job.sources.set(file, asExterns(readText(file)));
  if (options.export.length) {
    const {entry, externs} = exportSources(options.export, graph, loaded);
    job.sources.set(generated('exports'), entry).set(generated('exports.externs'), externs);
    job.entries.push(generated('exports'));
  }
  if (!chunks.length) return job;
  return splitJob(job, {graph, entries, loaded}, chunks, isAdvanced(options.compilation_level));
}

/** The compiler puts the texts in, from an XTB file that holds only what has been checked. */
function compileTranslated(
  job: Job,
  language: string,
  texts: Texts,
  {translations_project: project}: CompileOptions,
): Promise<Compiled | undefined> {
  return withTemporaryFile(`${language}.xtb`, printXtb(language, texts), (file) => {
    const flags = [
      ...job.flags,
      `--define=goog.LOCALE='${language}'`,
      `--translations_file=${file}`,
      ...(project ? [`--translations_project=${project}`] : []),
    ];
    return runCompiler({...job, flags});
  });
}

/** Gives no artifact if the compiler gives no code. */
async function compileLanguages(job: Job, options: CompileOptions): Promise<Artifact[]> {
  const files = collectMessages(job.sources, options.translations_project);
  const messages = files.flatMap((file) => file.messages);
  const hasGenders = [...job.sources.values()].some((text) => /\bgoog\.msgKind\b/.test(text));
  const languages = translate(messages, options.translations, hasGenders);

  if (options.runtime_locale) {
    for (const file of files)
      job.sources.set(file.syntax.file, withLookUps(file.syntax, file.messages));
    job.sources.set(generated('locale'), runtimeSource(options.source_locale, hasGenders));
    // The messages are no longer calls of goog.getMsg, and those outside functions are assigned again.
    const quiet = ['messageConventions', 'const', 'constantProperty'].map(
      (group) => `--jscomp_off=${group}`,
    );
    const entries = [generated('locale'), ...job.entries];
    const bundle = await runCompiler({...job, entries, flags: [...job.flags, ...quiet]});
    const resources = [...languages].map(([language, texts]) => ({
      language,
      code: resourceScript(language, texts, messages),
    }));
    return bundle ? [bundle, ...resources] : [];
  }
  // Standard output has room for one bundle, which is then the translated one.
  const artifacts = options.output_file ? await compileSource(job) : [];
  for (const [language, texts] of languages) {
    const compiled = await compileTranslated(job, language, texts, options);
    if (compiled) artifacts.push({language, ...compiled});
  }
  return artifacts;
}

async function compileSource(job: Job): Promise<Artifact[]> {
  const compiled = await runCompiler(job);
  return compiled ? [compiled] : [];
}

export async function compile(options: CompileOptions): Promise<void> {
  const {translations, runtime_locale: isSwitchable} = options;
  const makesSeveral =
    options.hash || options.chunk.length || translations.length > (isSwitchable ? 0 : 1);
  if (makesSeveral && !options.output_file)
    throw new UserError('This writes several files, so it needs --output_file.');
  const job = planJob(options);
  const artifacts =
    translations.length || isSwitchable
      ? await compileLanguages(job, options)
      : await compileSource(job);
  if (artifacts.length)
    writeArtifacts(artifacts, options, [...job.sources.keys(), ...translations]);
}
