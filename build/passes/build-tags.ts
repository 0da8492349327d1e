/** Takes the doc tags that speak to this build alone out of an ES module. */

const TAG_LINE = /^ *\* @(closure|provide|output|sideEffects)\b/;

export const withoutBuildTags = (text: string): string =>
  text
    .split('\n')
    .filter((line) => !TAG_LINE.test(line))
    .join('\n');

/** The source map of `withoutBuildTags(code)`. Nothing inside a comment is mapped, so no later offset moves. */
export function mapWithoutBuildTags(sourceMap: string, code: string): string {
  const map = JSON.parse(sourceMap) as {mappings: string};
  const lines = code.split('\n');
  const mappings = map.mappings.split(';').filter((_, at) => !TAG_LINE.test(lines[at]!));
  return JSON.stringify({...map, mappings: mappings.join(';')});
}
