/** Reads a message's doc comment as the compiler does, since each character of a meaning goes into the id. */

const MESSAGE_TAGS = ['desc', 'meaning', 'alternateMessageId'];

/** The text of each of a message's tags. A tag counts at the start of a line, or after tags that take no text. */
export function messageTags(comment: string): Map<string, string> {
  const texts = new Map<string, string>();
  /** The tag whose text the next line continues. */
  let open: string | undefined;
  for (const line of comment.split('\n')) {
    const [margin] = /^[\s*]*/.exec(line)!;
    const rest = line.slice(margin.length).trimEnd();
    if (open) {
      // Only the first star is decoration.
      const stars = margin.replace(/\s/g, '').slice(1);
      const more = [stars, rest.startsWith('@') ? '' : rest].filter(Boolean);
      texts.set(open, [texts.get(open), ...more].join(' '));
    }
    if (rest.startsWith('@')) open = undefined;
    for (const {1: tag, index} of rest.matchAll(/@([a-z]+)\s*(?:\{[^@]*\}\s*(?=@))?/giy)) {
      if (!MESSAGE_TAGS.includes(tag)) continue;
      if (texts.has(tag)) break;
      texts.set(tag, rest.slice(index + tag.length + 1));
      if (tag !== 'alternateMessageId') open = tag;
      break;
    }
  }
  return new Map([...texts].map(([tag, text]) => [tag, text.trim()]));
}
