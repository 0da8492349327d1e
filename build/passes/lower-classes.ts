/**
 * Turns each class into a function, its prototype and `goog.inherits`. Users subclass with
 * `Parent.call(this)`, which throws on an ES6 class, and their mocks enumerate the methods.
 */
import type * as acorn from 'acorn';
import {ancestor} from 'acorn-walk';
import {parseDoc, printDoc, tagName} from './jsdoc.js';
import {assignmentOf, dottedName, Script} from './script.js';

const UNCHECKED_ARGUMENTS = '@param {...?} args';

/** Replaces each `super` under `node`, and tells whether the constructor forwards all its arguments. */
function lowerSuper(script: Script, node: acorn.ClassDeclaration, parent: string): boolean {
  let forwards = false;
  const passThis = (call: acorn.CallExpression) => {
    const open = script.code.indexOf('(', call.callee.end);
    script.replace({start: open, end: open + 1}, `.call(this${call.arguments.length ? ', ' : ''}`);
  };
  ancestor(node, {
    Super(keyword, _state, ancestors) {
      const [grandparent, user] = ancestors.slice(-3, -1) as acorn.AnyNode[];
      if (user.type !== 'CallExpression') {
        script.replace(keyword, `${parent}.prototype`);
        if (grandparent.type === 'CallExpression' && grandparent.callee === user)
          passThis(grandparent);
      } else if (parent === 'Error') {
        // Error ignores its receiver, so the subclass sets `message` and `stack` itself.
        script.remove(grandparent);
      } else if (script.textOf(user) === 'super(...arguments)') {
        forwards = true;
        script.replace(user, `${parent}.apply(this, args)`);
      } else {
        script.replace(keyword, parent);
        passThis(user);
      }
    },
  });
  return forwards;
}

/** The text of `method` as a function expression. */
function functionText(script: Script, {value}: acorn.MethodDefinition): string {
  return `${value.async ? 'async ' : ''}function${value.generator ? '*' : ''}${script.edits.slice(value.start, value.end)}`;
}

/** The comments between `method` and whatever precedes it. */
const commentsOf = (script: Script, method: acorn.MethodDefinition, previousEnd: number): string =>
  script.edits.slice(previousEnd, method.start).trim();

function lowerConstructor(
  script: Script,
  node: acorn.ClassDeclaration,
  methods: acorn.MethodDefinition[],
): string {
  const parent = node.superClass && script.textOf(node.superClass);
  const constructor = methods.find(({kind}) => kind === 'constructor');
  const forwards = !!parent && (lowerSuper(script, node, parent) || !constructor);

  // tsickle repeats the comment of each field at its assignment.
  for (const statement of constructor?.value.body.body ?? []) {
    if (dottedName(assignmentOf(statement)?.left)?.startsWith('this.')) script.takeDoc(statement);
  }
  const [classDoc, ownDoc] = [node, constructor].map((owner) =>
    parseDoc(owner ? script.takeDoc(owner) : ''),
  );
  // Visibility on a constructor function would hide the whole class.
  const ownTags = ownDoc.tags.filter((tag) => !['private', 'protected'].includes(tagName(tag)));
  const doc = printDoc({
    prose: [classDoc.prose, ownDoc.prose].filter(Boolean).join('\n\n'),
    tags: [
      ...(classDoc.tags.includes('@record') ? [] : ['@constructor']),
      ...classDoc.tags,
      ...ownTags,
      ...(forwards ? [UNCHECKED_ARGUMENTS] : []),
    ],
  });

  const implicit = parent && parent !== 'Error' ? `{${parent}.apply(this, args);}` : '{}';
  const {value} = constructor ?? {};
  const body = value ? script.edits.slice(value.body.start, value.end) : implicit;
  const parameters = forwards
    ? '(...args)'
    : value
      ? script.edits.slice(value.start, value.body.start)
      : '()';
  const inherits = parent ? `\ngoog.inherits(${node.id.name}, ${parent});` : '';
  return `${doc}\nfunction ${node.id.name}${parameters}${body}${inherits}`;
}

function lowerClass(script: Script, node: acorn.ClassDeclaration): void {
  const methods = node.body.body as acorn.MethodDefinition[];
  const parts = [lowerConstructor(script, node, methods)];
  const ownerOf = (method: acorn.MethodDefinition) =>
    node.id.name + (method.static ? '' : '.prototype');
  const keyOf = ({key, computed}: acorn.MethodDefinition) =>
    computed || key.type === 'Literal' ? `[${script.textOf(key)}]` : `.${script.textOf(key)}`;

  const accessors = new Map<string, acorn.MethodDefinition[]>();
  methods.forEach((method, at) => {
    const target = ownerOf(method) + keyOf(method);
    if (method.kind === 'method') {
      const comments = commentsOf(script, method, methods[at - 1]?.end ?? node.body.start + 1);
      parts.push(`${comments}\n${target} = ${functionText(script, method)};`);
    } else if (method.kind !== 'constructor') {
      accessors.set(target, [...(accessors.get(target) ?? []), method]);
    }
  });
  for (const pair of accessors.values()) {
    const halves = pair.map((half) => {
      const {prose, tags} = parseDoc(script.takeDoc(half));
      const doc = printDoc({
        prose,
        tags: [...tags, ...(half.static ? [] : [`@this {!${node.id.name}}`])],
      });
      return `${doc}\n${half.kind}: ${functionText(script, half)}`;
    });
    const descriptor = `{configurable: true, enumerable: true,\n${halves.join(',\n')}}`;
    parts.push(
      `Object.defineProperties(${ownerOf(pair[0])}, {${script.textOf(pair[0].key)}: ${descriptor}});`,
    );
  }
  script.edits.overwrite(node.start, node.end, parts.join('\n'));
}

export function lowerClasses(code: string): string {
  const script = new Script(code);
  for (const statement of script.tree.body) {
    if (statement.type === 'ClassDeclaration') lowerClass(script, statement);
  }
  return script.toString();
}
