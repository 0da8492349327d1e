/** Builds the manual as one static site: the guides, the API reference with its search, and the gallery. */
import {execFileSync} from 'node:child_process';
import fs from 'node:fs';
import path from 'node:path';
import {globSync} from 'tinyglobby';
import {Application, Converter, PageEvent, ReflectionKind, type Context} from 'typedoc';
import {readSources} from '../build/sources.js';
import {inProject} from './support/paths.js';

const SITE = inProject('site');
const GALLERY = path.join(SITE, 'gallery');
const GALLERY_PAGE = 'gallery/index.html';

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
  for (const page of project.documents ?? []) {
    const text = page.content.map((part) => part.text).join('');
    page.name = /^# (.*)/.exec(text)?.[1].replaceAll('`', '') ?? page.name;
  }
}

/** TypeDoc writes this link as it is given, however deep the page lies. */
function linkToGallery(page: PageEvent): void {
  const href = path.posix.relative(path.posix.dirname(page.url), GALLERY_PAGE);
  page.contents = page.contents?.replaceAll(`href="${GALLERY_PAGE}"`, `href="${href}"`);
}

async function writeManual(): Promise<void> {
  const typedoc = await Application.bootstrapWithPlugins({
    options: inProject('typedoc.config.js'),
    name: 'Reclosure',
    readme: inProject('README.md'),
    projectDocuments: guides(),
    searchInDocuments: true,
    sortEntryPoints: false,
    headings: {readme: false},
    navigationLinks: {Gallery: GALLERY_PAGE},
  });
  typedoc.converter.on(Converter.EVENT_RESOLVE_BEGIN, giveNames);
  typedoc.renderer.on(PageEvent.END, linkToGallery);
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

/** The links of the guides that lead to no file, or to no heading. */
function brokenLinks(): string[] {
  return globSync(['index.html', 'documents/*.html'], {cwd: SITE, absolute: true}).flatMap((page) =>
    [...fs.readFileSync(page, 'utf8').matchAll(/<a href="([^":#]*)(?:#([^"]*))?"/g)]
      .filter(([, file, heading]) => {
        const target = file ? path.join(page, '..', file) : page;
        if (!fs.statSync(target, {throwIfNoEntry: false})?.isFile()) return true;
        return !!heading && !fs.readFileSync(target, 'utf8').includes(`id="${heading}"`);
      })
      .map(([link]) => `${path.relative(SITE, page)}: ${link}`),
  );
}

await writeManual();
writeGallery();
const broken = brokenLinks();
if (broken.length) throw new Error(`These links lead nowhere:\n${broken.join('\n')}`);
console.log('Wrote site/. Serve it with any static server.');
