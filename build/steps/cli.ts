import * as esbuild from 'esbuild';
import type {Files} from '../output.js';
import {fromRoot, ROOT} from '../project.js';

export const CLI = 'dist/cli';

/** The `reclosure` command, with a chunk for each subcommand. Its packages stay dependencies. */
export async function cliTree(): Promise<Files> {
  const {outputFiles} = await esbuild.build({
    absWorkingDir: ROOT,
    entryPoints: ['src/cli/main.ts'],
    outdir: CLI,
    // A compiler that is given the package's `**.js` would refuse these files' imports.
    outExtension: {'.js': '.mjs'},
    bundle: true,
    splitting: true,
    packages: 'external',
    format: 'esm',
    platform: 'node',
    target: 'node20',
    write: false,
  });
  const files = new Map(outputFiles.map(({path, text}) => [fromRoot(path), text]));
  return files
    .set(`${CLI}/main.js`, "#!/usr/bin/env node\nimport './main.mjs';\n")
    .set(`${CLI}/package.json`, '{"type": "module"}\n');
}
