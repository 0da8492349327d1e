/** Reads and writes the doc comments that tsickle emits, in which every tag starts a line. */

export interface Doc {
  prose: string;
  /** Whole tags, such as `@param {string} name The name.` */
  tags: string[];
}

export function parseDoc(comment: string): Doc {
  const body = comment.slice(3, -2).replace(/^[ \t]*\* ?/gm, '');
  const [prose, ...tags] = `\n${body.trim()}`.split(/\n(?=\\?@(?!link|code))/);
  return {prose: prose.trim(), tags: tags.map((tag) => tag.trim())};
}

export function printDoc({prose, tags}: Doc): string {
  const lines = [prose, ...tags].filter(Boolean).flatMap((part) => part.split('\n'));
  if (lines.length < 2) return lines.length ? `/** ${lines[0]} */` : '';
  return ['/**', ...lines.map((line) => ` * ${line}`.trimEnd()), ' */'].join('\n');
}

export const tagName = (tag: string): string => /\w+/.exec(tag)?.[0] ?? '';

/** Splits a tag into what precedes its braced type, the type, and what follows. */
export function splitTag(tag: string): [string, string, string] {
  const start = /^@\w+ \{/.exec(tag)?.[0].length;
  if (!start) return [tag, '', ''];
  let end = start;
  for (let depth = 1; end < tag.length; end++) {
    if (tag[end] === '{') depth++;
    if (tag[end] === '}' && !--depth) break;
  }
  return [tag.slice(0, start), tag.slice(start, end), tag.slice(end)];
}

/** Rewrites each possibly dotted name in the types of `comment`. Record keys are not names. */
export function mapTypeNames(comment: string, rename: (name: string) => string): string {
  const {prose, tags} = parseDoc(comment);
  const renamed = tags.map((tag) => {
    const [before, type, after] = splitTag(tag);
    return before + type.replace(/[\w$]+(?:\.[\w$]+)*(?![\w$:])/g, rename) + after;
  });
  return renamed.every((tag, at) => tag === tags[at]) ? comment : printDoc({prose, tags: renamed});
}

/** The alternatives of a type, such as `(null|!Array<(a|b)>)`, with no mark of an optional or rest parameter. */
export function alternativesOf(type: string): string[] {
  const bare = type.replace(/^\.\.\.|=$/g, '').replace(/^\(([^]*)\)$/, '$1');
  const found = [''];
  let depth = 0;
  for (const character of bare) {
    if ('(<{'.includes(character)) depth++;
    if (')>}'.includes(character)) depth--;
    if (character === '|' && !depth) found.push('');
    else found[found.length - 1] += character;
  }
  return found.map((alternative) => alternative.trim());
}
