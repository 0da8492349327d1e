/**
 * Where a namespace is a class or the like, its file's other exports are also members of it
 * (`Uri.QueryData`). This adds them in the ES module and in its declarations.
 */
import path from 'node:path';
import type {Export} from '../program.js';
import type {Source} from '../sources.js';

export interface EsModule {
  code: string;
  declarations: string;
}

export function attachMembers(
  {code, declarations}: EsModule,
  source: Source,
  exported: Export[],
): EsModule {
  const main = exported.find(({name}) => name === source.main);
  const members = exported.filter((entry) => entry !== main);
  if (!main || !members.length) return {code, declarations};

  const owner = main.localName;
  const selfImport = `import * as members from './${path.posix.basename(source.path, '.ts')}.js';\n`;
  const values = members.filter(({kind}) => kind === 'value').map(({name}) => name);
  const assignments =
    main.kind === 'value'
      ? values.map((name) => `${owner}.${name} = members.${name};\n`).join('')
      : `export const ${main.name} = {${values.map((name) => `${name}: members.${name}`).join(', ')}};\n`;
  const aliases = members
    .map(({name}) => `    export import ${name} = members.${name};\n`)
    .join('');
  const modifier = owner === main.name ? 'export declare' : 'declare';
  return {
    code: values.length ? code + selfImport + assignments : code,
    declarations: `${declarations}${selfImport}${modifier} namespace ${owner} {\n${aliases}}\n`,
  };
}
