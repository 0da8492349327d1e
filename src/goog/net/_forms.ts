/**
 * @fileoverview Submits forms inside hidden frames. A form's fields hide its members of the same
 * name, such as `submit` and `action`, so those are taken from the prototypes.
 */

/** The empty document of an iframe that has just joined the page, with the page's base URL. */
export function blankDocumentOf(frame: HTMLIFrameElement): Document {
  const doc = frame.contentDocument!;
  // Otherwise, Firefox would replace it a moment later.
  doc.open();
  doc.close();
  const base = doc.createElement('base') as HTMLBaseElement;
  base.href = document.baseURI;
  doc.head.appendChild(base);
  return doc;
}

/** A hidden field for each `[name, value]`. */
export function fieldsFor(pairs: Array<[string, unknown]>): DocumentFragment {
  const fields = document.createDocumentFragment();
  pairs.forEach(([name, value]) => {
    const field = document.createElement('input') as HTMLInputElement;
    field.type = 'hidden';
    field.name = name;
    field.value = value === null ? '' : String(value);
    fields.appendChild(field);
  });
  return fields;
}

/** The absolute URL to which `form` is sent. */
export function actionOf(form: HTMLFormElement): string {
  return Object.getOwnPropertyDescriptor(HTMLFormElement.prototype, 'action')!.get!.call(form);
}

function controlsOf(form: HTMLFormElement, selector: string): Element[] {
  return Array.from(Element.prototype.querySelectorAll.call(form, selector));
}

/** A copy of `form` in `doc`, with the choices and files that cloning leaves behind. */
export function copyInto(doc: Document, form: HTMLFormElement): HTMLFormElement {
  const copy = doc.importNode(form, true) as HTMLFormElement;
  const selector = 'option,input[type=file]';
  const twins = controlsOf(copy, selector);
  controlsOf(form, selector).forEach((control, at) => {
    if (control.localName === 'option')
      (twins[at] as HTMLOptionElement).selected = (control as HTMLOptionElement).selected;
    else (twins[at] as HTMLInputElement).files = (control as HTMLInputElement).files;
  });
  doc.body.appendChild(copy);
  return copy;
}

export function submit(form: HTMLFormElement): void {
  HTMLFormElement.prototype.submit.call(form);
}
