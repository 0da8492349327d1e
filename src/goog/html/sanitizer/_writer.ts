/**
 * @fileoverview Writes markup in which `<` occurs only where a tag starts, also inside attributes
 * and `<style>`. However a parser then nests it, it finds no tag or attribute that was not written.
 */

const VOID_TAG =
  /^(area|base|basefont|bgsound|br|col|embed|frame|hr|img|input|keygen|link|meta|param|source|track|wbr)$/;

const NAMED_ENTITIES: {[character: string]: string} = {
  '&': '&amp;',
  '<': '&lt;',
  '>': '&gt;',
  '"': '&quot;',
};

const entityOf = (character: string): string =>
  NAMED_ENTITIES[character] || `&#${character.charCodeAt(0)};`;

/** An attribute, with the space before it. */
export function attributeMarkup(name: string, value: string): string {
  return ` ${name}="${value.replace(/[&<>"\t\n\r]/g, entityOf)}"`;
}

/** Gives what `XMLSerializer` would give for the same tree, without the cost of building one. */
export class MarkupWriter {
  /** What has been written. */
  markup: string = '';
  /** The lower-case names of the elements that are open. */
  readonly openTags: string[] = [];
  private isAfterStartTag: boolean = false;

  /** Starts an element. `attributes` come from `attributeMarkup`. False if it is void, and so complete. */
  open(tag: string, attributes: string): boolean {
    const hasContent = !VOID_TAG.test(tag);
    this.markup += '<' + tag + attributes + (hasContent ? '>' : ' />');
    if (hasContent) this.openTags.push(tag);
    return (this.isAfterStartTag = hasContent);
  }

  /** The innermost open element. */
  currentTag(): string | undefined {
    return this.openTags[this.openTags.length - 1];
  }

  /** Adds text. */
  write(text: string): void {
    // A parser drops a line break that comes straight after these start tags.
    if (
      this.isAfterStartTag &&
      text[0] === '\n' &&
      /^(pre|textarea|listing)$/.test(this.currentTag()!)
    )
      this.markup += '\n';
    this.markup += /[&<>]/.test(text) ? text.replace(/[&<>]/g, entityOf) : text;
    this.isAfterStartTag = false;
  }

  /** Ends the innermost open element. */
  close(): void {
    this.markup += '</' + this.openTags.pop() + '>';
    this.isAfterStartTag = false;
  }
}
