/**
 * @fileoverview A dialog that asks for text.
 * @provide goog.ui.Prompt = Prompt
 */

import {getCssName, getMsg} from '../../base/base.js';
import {removeNode} from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import {EventType as Dom} from '../events/eventtype.js';
import {SafeHtml} from '../html/safehtml.js';
import {Timer} from '../timer/timer.js';
import {Error as ComponentError} from './component.js';
import {ButtonSet, DefaultButtonKeys, Dialog, EventType} from './dialog.js';
import type {Event as DialogEvent} from './dialog.js';

/** Like `window.prompt`, but it does not block: the answer goes to a callback. */
export class Prompt extends Dialog {
  private readonly inputId: string;
  private readonly onAnswer: Function | null;
  private input: HTMLInputElement | HTMLTextAreaElement | null = null;
  private defaultValue: string;
  private rows = 1;
  private columns = 0;
  private decorateInput?: (input: Element) => unknown;
  private isValid?: (text: string) => boolean;
  private hasAnswered = false;

  /** @param onAnswer Called on the prompt just after it closes, with the text, or null if cancelled. */
  constructor(
    title: string,
    question: string | SafeHtml,
    onAnswer: ((answer: string | null) => unknown) | null,
    defaultValue?: string,
    cssClass?: string,
    useIframeMask?: boolean,
    domHelper?: DomHelper | null,
  ) {
    super(cssClass, useIframeMask, domHelper);
    this.inputId = this.makeId('ie');
    this.onAnswer = onAnswer;
    this.defaultValue = defaultValue ?? '';
    this.setTitle(title);
    const label = SafeHtml.create(
      'label',
      {'for': this.inputId},
      SafeHtml.htmlEscapePreservingNewlines(question),
    );
    this.setSafeHtmlContent(SafeHtml.concat(label, SafeHtml.BR, SafeHtml.BR));

    /** @desc The button that hands in what the user has typed. */
    const MSG_PROMPT_OK = getMsg('OK');
    /** @desc The button that closes a question without answering it. */
    const MSG_PROMPT_CANCEL = getMsg('Cancel');
    this.setButtonSet(
      new ButtonSet(domHelper)
        .set(DefaultButtonKeys.OK, MSG_PROMPT_OK, true)
        .set(DefaultButtonKeys.CANCEL, MSG_PROMPT_CANCEL, false, true),
    );
  }

  /** The field, once the prompt has its elements. */
  getInputElement(): HTMLInputElement | HTMLTextAreaElement | null {
    return this.input;
  }

  /** Sets the text that the field has each time the prompt opens. */
  setDefaultValue(text: string): void {
    this.defaultValue = text;
  }

  /** Has OK be enabled only for the texts that `isValid` accepts. */
  setValidationFunction(isValid: (text: string) => boolean): void {
    this.isValid = isValid;
  }

  /** Has `decorate` called with the field, as the prompt enters the document. */
  setInputDecoratorFn(decorate: (input: Element) => unknown): void {
    this.decorateInput = decorate;
  }

  /** The field's height in lines. */
  getRows(): number {
    return this.rows;
  }

  /** Sets the field's height. More than one line makes it a `textarea`, which cannot change once rendered. */
  setRows(rows: number): void {
    if (this.isInDocument()) {
      const isArea = this.input!.tagName == 'TEXTAREA';
      if (isArea != rows > 1) throw new Error(ComponentError.ALREADY_RENDERED);
      if (isArea) (this.input as HTMLTextAreaElement).rows = rows;
    }
    this.rows = rows;
  }

  /** The field's width in characters, or 0 for the browser's own. */
  getCols(): number {
    return this.columns;
  }

  /** Sets the field's width in characters. */
  setCols(columns: number): void {
    this.columns = columns;
    if (this.input) setWidth(this.input, columns);
  }

  /** Adds the field to the dialog's elements. */
  override createDom(): void {
    super.createDom();
    const helper = this.getDomHelper();
    const className = getCssName(this.getClass(), 'userInput');
    const input = (
      this.rows == 1
        ? helper.createDom('INPUT', {'class': className, 'type': 'text'})
        : helper.createDom('TEXTAREA', {'class': className, 'rows': this.rows})
    ) as HTMLInputElement | HTMLTextAreaElement;
    this.input = input;
    input.id = this.inputId;
    input.value = this.defaultValue;
    if (this.columns) setWidth(input, this.columns);
    this.getContentElement()!.appendChild(
      helper.createDom('DIV', {'style': 'overflow:auto'}, input),
    );
  }

  /** Starts to listen for typing and for the answer. */
  override enterDocument(): void {
    this.decorateInput?.(this.input!);
    super.enterDocument();
    this.getHandler()
      .listen(this, EventType.SELECT, this.onSelect)
      .listen(this.input, [Dom.INPUT, Dom.KEYUP, Dom.CHANGE], this.validate);
  }

  /** Shows the prompt with its default text, or hides it. */
  override setVisible(visible: boolean): void {
    super.setVisible(visible);
    if (!visible) return;
    this.hasAnswered = false;
    this.input!.value = this.defaultValue;
    this.focus();
    this.validate();
  }

  /** Selects the field's text. */
  override focus(): void {
    super.focus();
    this.input!.select();
  }

  /** Removes the field. An answer that has been given still reaches the callback. */
  protected override disposeInternal(): void {
    removeNode(this.input);
    super.disposeInternal();
    this.input = null;
  }

  private validate(): void {
    const isOk = !this.isValid || this.isValid(this.input!.value);
    this.getButtonSet()!.setButtonEnabled(DefaultButtonKeys.OK, isOk);
  }

  private onSelect(event: DialogEvent): void {
    if (this.hasAnswered) return;
    this.hasAnswered = true;
    const answer = event.key == DefaultButtonKeys.OK ? this.input!.value : null;
    // By then the prompt has closed, so the callback may open it again.
    Timer.callOnce(() => this.onAnswer!(answer), 1);
  }
}

function setWidth(field: Element, columns: number): void {
  if (field.tagName == 'INPUT') (field as HTMLInputElement).size = columns;
  else (field as HTMLTextAreaElement).cols = columns;
}
