/**
 * Writes `(null|!T)` as `?T`, and `(undefined|T)=` as `T=`. That is how people write them, and
 * ClojureScript's analyzer takes no type from a union.
 */
import {alternativesOf, parseDoc, printDoc, splitTag} from './jsdoc.js';
import {Script} from './script.js';

function shorten(type: string): string {
  const [, rest, union, optional] = /^(\.\.\.)?(\([^]*\))(=)?$/.exec(type) ?? [];
  if (!union) return type;
  const kept = alternativesOf(union).filter((one) => one !== 'undefined' || !optional);
  const others = kept.filter((one) => one !== 'null');
  let short = kept.length > 1 ? `(${kept.join('|')})` : kept[0];
  if (kept.length === 2 && others.length === 1 && others[0] !== 'undefined')
    short = `?${others[0].replace(/^[!?]/, '')}`;
  // The `=` would belong to a function type's result.
  const isFunction = /^\??function\(/.test(short);
  return isFunction && optional ? type : (rest ?? '') + short + (optional ?? '');
}

export function shortenTypes(code: string): string {
  const script = new Script(code);
  for (const comment of script.docComments) {
    const {prose, tags} = parseDoc(script.textOf(comment));
    const shorter = tags.map((tag) => {
      const [before, type, after] = splitTag(tag);
      return before + shorten(type) + after;
    });
    if (shorter.join() !== tags.join()) script.replace(comment, printDoc({prose, tags: shorter}));
  }
  return script.toString();
}
