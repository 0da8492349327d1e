/** Writes `reclosure/strict`: the types that are more precise than the released ones, and so refuse more. */
import type {Library} from '../translate.js';

/** The path of a source's ES module inside dist/esm. */
type ModulePath = (file: string) => string;

/** An overload that an augmentation adds is tried before those of the module itself. */
const AUGMENTATIONS = `
declare module './goog/reflect/_strictness.js' {
  interface Strictness {
    on: true;
  }
}

declare module './goog/asserts/asserts.js' {
  /** Checks that \`condition\` is truthy. For a value in return, use \`assertExists\`. */
  function assert(condition: unknown, message?: string, ...args: unknown[]): asserts condition;
}

declare module './base/values.js' {
  /** Tells whether \`value\` can have properties: an object, an array or a function. */
  function isObject(value: unknown): value is object;
  /** Tells whether \`value\` is an object, not a function or a string, with a numeric \`length\`. */
  function isArrayLike(value: unknown): value is ArrayLike<unknown> & object;
}

declare module './base/require.js' {
  /** Loads the file that provides \`name\`. In a module, gives its exports. */
  function requireNamespace<NAME extends keyof Namespaces>(name: NAME): Namespaces[NAME];
}

/** TypeScript refuses to call an assertion through a variable whose type it had to infer. */
type WithoutAssertion<MODULE> = Omit<MODULE, 'assert'> & {
  assert<T>(condition: T, message?: string, ...args: unknown[]): NonNullable<T>;
};
`;

/** The type of each namespace of `source` that has a value. */
function namespaceTypes(source: Library[number], module: string): Array<[string, string]> {
  const {namespace, main, further, exported} = source;
  const member = (name: string): Array<[string, string]> =>
    exported
      .filter((one) => one.kind === 'value' && name.endsWith(`.${one.name}`))
      .map((one) => [name, `${module}.${one.name}`]);
  const whole = namespace === 'goog.asserts' ? `WithoutAssertion<${module}>` : module;
  const own: Array<[string, string]> = main ? member(namespace) : [[namespace, whole]];
  return [...own, ...further.flatMap(member)];
}

export function strictDeclarations(library: Library, modulePath: ModulePath): string {
  const lines = library
    .filter(({isPublic}) => isPublic)
    .flatMap((source) => namespaceTypes(source, `typeof import('${modulePath(source.path)}')`))
    .map(([name, type]) => `  '${name}': ${type};\n`);
  return `/** What \`goog.require\` gives, by name. */\nexport interface Namespaces {\n${lines.join('')}}\n${AUGMENTATIONS}`;
}
