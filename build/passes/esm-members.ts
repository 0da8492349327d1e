/**
 * Where a namespace is a class or the like, its file's other exports are also members of it
 * (`Uri.QueryData`). This adds them in the ES module and in its declarations.
 */
import path from 'node:path';
import type {Export} from '../program.js';
import {fullName, parentOf, type Source} from '../sources.js';

export interface EsModule {
  code: string;
  sourceMap: string;
  declarations: string;
}

/**
 * Under Closure a class's members are its own: `Menu.EventType` need not be a kind of
 * `Container.EventType`. TypeScript objects to that, at the class's name.
 */
const withOwnStatics = (declarations: string, name: string): string =>
  declarations.replace(
    new RegExp(`^(export )?declare (abstract )?class ${name}(<.*>)? extends `, 'm'),
    "// @ts-ignore: its members hide its base class's.\n$&",
  );

/** Only its own module can merge a namespace with a class, so that is augmented. */
function augmentation(source: Source, owner: Export, values: string[]): string {
  const file = path.posix.relative(path.posix.dirname(source.path), owner.declaredIn);
  const constants = values.map((name) => `        const ${name}: typeof members.${name};\n`);
  const namespace = `    namespace ${owner.localName} {\n${constants.join('')}    }\n`;
  return `declare module './${file.replace(/\.ts$/, '.js')}' {\n${namespace}}\n`;
}

/** Another name for a class whose own namespace has given it these members already. */
const isAlias = (source: Source, owner: Export, members: Export[]): boolean =>
  owner.declaredIn !== source.path &&
  !path.posix.basename(owner.declaredIn).startsWith('_') &&
  members.every(({declaredIn}) => declaredIn === owner.declaredIn);

export function attachMembers(
  {code, sourceMap, declarations}: EsModule,
  source: Source,
  exported: Export[],
): EsModule {
  const selfImport = `import * as members from './${path.posix.basename(source.path, '.ts')}.js';\n`;
  let [assignments, namespaces] = ['', ''];
  for (const owner of exported) {
    const members = exported.filter(
      (member) => source.main && parentOf(fullName(source, member)) === fullName(source, owner),
    );
    if (!members.length || isAlias(source, owner, members)) continue;
    const values = members.filter(({kind}) => kind === 'value').map(({name}) => name);
    if (owner.kind === 'value')
      assignments += values
        .map((name) => `${owner.localName}.${name} = members.${name};\n`)
        .join('');
    else if (values.length)
      assignments += `export const ${owner.name} = {${values.map((name) => `${name}: members.${name}`).join(', ')}};\n`;
    if (owner.kind === 'value' && owner.declaredIn !== source.path) {
      namespaces += augmentation(source, owner, values);
      continue;
    }
    declarations = withOwnStatics(declarations, owner.localName);
    const aliases = members.map(({name}) => `    export import ${name} = members.${name};\n`);
    const modifier = owner.localName === owner.name ? 'export declare' : 'declare';
    namespaces += `${modifier} namespace ${owner.localName} {\n${aliases.join('')}}\n`;
  }
  return {
    code: assignments ? code + selfImport + assignments : code,
    sourceMap,
    declarations: namespaces ? declarations + selfImport + namespaces : declarations,
  };
}
