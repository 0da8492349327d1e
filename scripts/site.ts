/** Builds the manual as one static site: the guides, the API reference with its search, and the gallery. */
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {Application, Converter, ReflectionKind, type Context} from 'typedoc';
import {readSources} from '../build/sources.js';
import {inProject} from './support/paths.js';

const SITE = inProject('site');
const GALLERY = path.join(SITE, 'gallery');

/** In the order of the README's table, which is the one list of them. */
function guides(): string[] {
  const readme = fs.readFileSync(inProject('README.md'), 'utf8');
  return [...readme.matchAll(/^\| \[.*?\]\(([\w/]+\.md)\)/gm)].map(([, file]) => inProject(file));
}

/** TypeDoc names a module after its path, and a page after its file. Readers know namespaces and titles. */
function giveNames({project}: Context): void {
  const sources = readSources();
  for (const module of project.getChildrenByKind(ReflectionKind.Module))
    module.name = sources.get(`src/${module.name}.ts`)?.namespace ?? module.name;
  for (const page of project.documents ?? [])
    page.name = /^# (.*)/.exec(page.content[0].text)?.[1] ?? page.name;
}

async function writeManual(): Promise<void> {
  const typedoc = await Application.bootstrapWithPlugins({
    options: inProject('typedoc.config.js'),
    name: 'Reclosure',
    readme: inProject('README.md'),
    projectDocuments: guides(),
    searchInDocuments: true,
    sortEntryPoints: false,
    navigationLinks: {Gallery: 'gallery/index.html'},
  });
  typedoc.converter.on(Converter.EVENT_RESOLVE_BEGIN, giveNames);
  const project = await typedoc.convert();
  if (project) await typedoc.generateDocs(project, SITE);
  if (!project || typedoc.logger.hasErrors())
    throw new Error('TypeDoc could not build the manual.');
}

/** The gallery runs uncompiled, so it gets the tree, with its own files added to deps.js. */
function writeGallery(): void {
  fs.cpSync(inProject('examples/gallery'), GALLERY, {recursive: true});
  for (const folder of ['closure', 'third_party'])
    fs.cpSync(inProject(folder), path.join(GALLERY, folder), {recursive: true});
  const base = path.join(GALLERY, 'closure/goog');
  const flags = ['--root', path.join(GALLERY, 'src'), '--closure_path', base];
  fs.appendFileSync(
    path.join(base, 'deps.js'),
    execFileSync(process.execPath, [inProject('dist/cli/main.js'), 'deps', ...flags]),
  );
}

await writeManual();
writeGallery();
console.log('Wrote site/. Serve it with any static server.');
