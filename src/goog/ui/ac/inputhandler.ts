/**
 * @fileoverview Ties text fields to an `AutoComplete`.
 * @provide goog.ui.ac.InputHandler = InputHandler
 */

import * as aria from '../../a11y/aria/aria.js';
import {State} from '../../a11y/aria/attributes.js';
import {Disposable} from '../../disposable/disposable.js';
import * as dom from '../../dom/dom.js';
import * as selection from '../../dom/selection.js';
import type {BrowserEvent} from '../../events/browserevent.js';
import type {Event as GoogEvent} from '../../events/event.js';
import {EventHandler} from '../../events/eventhandler.js';
import type {EventTarget as GoogEventTarget} from '../../events/eventtarget.js';
import {KeyCodes} from '../../events/keycodes.js';
import {EventType as KeyEventType, KeyHandler} from '../../events/keyhandler.js';
import {trimRight} from '../../string/string.js';
import {Timer} from '../../timer/timer.js';
import {entryAt, splitEntries, trimEntry} from './_entries.js';
import type {AutoComplete} from './autocomplete.js';

/** Reads the token at the caret of whichever field has the focus, handles its keys, and writes the chosen row. */
export class InputHandler extends Disposable {
  /** The usual separators of a list. */
  static readonly STANDARD_LIST_SEPARATORS: string = ',;';
  /** The usual quotes, inside which a separator is text. */
  static readonly QUOTE_LITERALS: string = '"';

  /** What `attachAutoComplete` set. */
  ac_!: AutoComplete;
  private activeElement_: Element | null = null;
  private readonly isList: boolean;
  private readonly quotes: string;
  private separators!: string;
  private appendedSeparator!: string;
  /** Undefined for the separators' own rule, and null for none. */
  private trimmed?: RegExp | null;
  private ending?: RegExp | null;
  private padsEntries: boolean = true;
  private cutsAtQuote: boolean = true;
  private isUpsideDown: boolean = false;
  private separatorUpdates: boolean = true;
  private separatorSelects: boolean = true;
  private tabSelects: boolean = true;
  private tabStays: boolean;
  private updatesDuringTyping: boolean = true;
  private lastText: string = '';
  private wasRowWritten: boolean = false;
  private isComposing: boolean = false;
  private lastKey: number = 0;
  private poll: Timer | null;
  private readonly keys: KeyHandler = new KeyHandler();
  private readonly whileAttached: EventHandler<InputHandler> = new EventHandler(this);
  private readonly untilFocused: EventHandler<InputHandler> = new EventHandler(this);
  private readonly whileFocused: EventHandler<InputHandler> = new EventHandler(this);

  /**
   * @param separators Each of these characters ends an entry.
   * @param literals Each of these characters is a quote.
   * @param multi Whether a field holds a list, as it does by default.
   * @param throttleTime How often the value is read: every 150 ms by default, and never if negative.
   */
  constructor(
    separators?: string | null,
    literals?: string | null,
    multi?: boolean | null,
    throttleTime?: number | null,
  ) {
    super();
    this.tabStays = this.isList = multi ?? true;
    this.quotes = literals || '';
    const interval = throttleTime || 150;
    this.poll = interval > 0 ? new Timer(interval) : null;
    this.setSeparators(separators || InputHandler.STANDARD_LIST_SEPARATORS);
  }

  /** Sets whom to tell of tokens and keys. */
  attachAutoComplete(autoComplete: AutoComplete): void {
    this.ac_ = autoComplete;
  }

  /** What `attachAutoComplete` set. */
  getAutoComplete(): AutoComplete {
    return this.ac_;
  }

  /** The field that has the focus, or null. */
  getActiveElement(): Element | null {
    return this.activeElement_;
  }

  /** The active field's text. */
  getValue(): string {
    return (this.activeElement_ as HTMLInputElement).value;
  }

  /** Sets the active field's text. */
  setValue(value: string): void {
    (this.activeElement_ as HTMLInputElement).value = value;
  }

  /** Where the active field's caret is. */
  getCursorPosition(): number {
    return selection.getStart(this.activeElement_);
  }

  /** Moves the active field's caret. */
  setCursorPosition(position: number): void {
    selection.setStart(this.activeElement_, position);
    selection.setEnd(this.activeElement_, position);
  }

  /** Starts watching a field. */
  attachInput(target: Element | GoogEventTarget | null): void {
    const field = target as Element;
    const isElement = dom.isElement(field);
    if (isElement) {
      aria.setRole(field, 'combobox');
      aria.setState(field, State.AUTOCOMPLETE, 'list');
      if (!aria.hasState(field, State.EXPANDED)) aria.setState(field, State.EXPANDED, false);
    }
    this.whileAttached
      .listen(field, 'focus', this.handleFocus)
      .listen(field, 'blur', this.handleBlur);
    if (this.activeElement_) return;
    // A key shows that the field has the focus, even if no event said so.
    this.untilFocused.listen(field, 'keydown', this.handleFocus);
    if (isElement && dom.getActiveElement(dom.getOwnerDocument(field)) === field)
      this.processFocus(field);
  }

  /** Stops watching a field. */
  detachInput(target: Element | GoogEventTarget | null): void {
    const field = target as Element;
    if (dom.isElement(field)) {
      aria.removeRole(field);
      aria.removeState(field, State.AUTOCOMPLETE);
      // The renderer sets both of these once it has shown a list, and they are then its affair.
      if (!aria.hasState(field, State.HASPOPUP)) aria.removeState(field, State.EXPANDED);
    }
    if (field === this.activeElement_) this.handleBlur();
    this.whileAttached
      .unlisten(field, 'focus', this.handleFocus)
      .unlisten(field, 'blur', this.handleBlur);
    this.untilFocused.unlisten(field, 'keydown', this.handleFocus);
  }

  /** Calls `attachInput` for each field. */
  attachInputs(...fields: Array<Element | null>): void {
    fields.forEach((field) => this.attachInput(field));
  }

  /** Calls `detachInput` for each field. */
  detachInputs(...fields: Array<Element | null>): void {
    fields.forEach((field) => this.detachInput(field));
  }

  /** Writes a row into the active field. An override returns true to suppress `UPDATE`. */
  selectRow(row: any, multi?: boolean): boolean {
    if (this.activeElement_) this.setTokenText(row.toString(), multi);
    return false;
  }

  /** Reports the token, if the user has changed the text since the last time, or with `force`. */
  update(force?: boolean): void {
    if (this.activeElement_ && (force || this.getValue() != this.lastText)) {
      if (force || !this.wasRowWritten) {
        const token = this.parseToken();
        this.ac_?.setTarget(this.activeElement_);
        this.ac_?.setToken(token, this.getValue());
      }
      this.lastText = this.getValue();
    }
    this.wasRowWritten = false;
  }

  /** Sets the separators, and what to write after a row: the first of them by default. */
  setSeparators(separators: string, appended?: string): void {
    this.separators = separators;
    this.appendedSeparator = appended ?? separators.charAt(0);
    this.trimmed = this.ending = undefined;
  }

  /** Sets what is removed from an entry to give its token, until the next `setSeparators`. */
  setTrimmingRegExp(pattern: RegExp | null): void {
    this.trimmed = pattern || null;
  }

  /** Sets which rows need no separator after them, until the next `setSeparators`. With null, none does. */
  setEndsWithSeparatorRegExp(pattern: RegExp | null): void {
    this.ending = pattern || null;
  }

  /** Sets whether the arrow keys swap, for a list that shows above the field. */
  setUpsideDown(isUpsideDown: boolean): void {
    this.isUpsideDown = isUpsideDown;
  }

  /** Sets whether spaces are written between entries, as they are by default. */
  setWhitespaceWrapEntries(wrap: boolean): void {
    this.padsEntries = wrap;
  }

  /** Sets whether an opening quote starts an entry, as it does by default. */
  setGenerateNewTokenOnLiteral(generate: boolean): void {
    this.cutsAtQuote = generate;
  }

  /** Sets whether the focus stays after Tab has chosen a row. By default it does for a list. */
  setPreventDefaultOnTab(prevent: boolean): void {
    this.tabStays = prevent;
  }

  /** Sets whether Tab closes the list, in place of choosing a row. */
  setPreventSelectionOnTab(prevent: boolean): void {
    this.tabSelects = !prevent;
  }

  /** Sets whether typing a separator reports the token and then chooses the highlighted row. */
  setSeparatorCompletes(completes: boolean): void {
    this.separatorUpdates = this.separatorSelects = completes;
  }

  /** Sets whether typing a separator chooses the highlighted row. */
  setSeparatorSelects(selects: boolean): void {
    this.separatorSelects = selects;
  }

  /** Sets whether the next change of the text is taken for a written row, which reports no token. */
  setRowJustSelected(justSelected: boolean): void {
    this.wasRowWritten = justSelected;
  }

  /** How often the value is read, in milliseconds, or -1 for never. */
  getThrottleTime(): number {
    return this.poll ? this.poll.getInterval() : -1;
  }

  /** Sets how often the value is read. A negative time means never. */
  setThrottleTime(milliseconds: number): void {
    if (milliseconds < 0) {
      this.poll?.dispose();
      this.poll = null;
    } else {
      (this.poll ||= new Timer()).setInterval(milliseconds);
    }
  }

  /** Tells whether tokens are reported while the user types, and not only in pauses. */
  getUpdateDuringTyping(): boolean {
    return this.updatesDuringTyping;
  }

  /** Sets whether tokens are reported while the user types, as they are by default. */
  setUpdateDuringTyping(update: boolean): void {
    this.updatesDuringTyping = update;
  }

  /** The token at the caret. */
  protected parseToken(): string {
    const entries = this.readEntries();
    const entry = String(entries[entryAt(entries, this.getCursorPosition())]);
    if (this.trimmed === undefined) return trimEntry(entry, this.isList ? this.separators : '');
    return this.trimmed ? entry.replace(this.trimmed, '') : entry;
  }

  /** Puts `text` in place of the entry at the caret, or of the whole value if that is no list. */
  protected setTokenText(text: string, multi?: boolean): void {
    if (multi === undefined ? this.isList : multi) this.replaceEntry(text);
    else this.setValue(text);
    this.wasRowWritten = true;
  }

  /** Acts on a key in the active field, and tells whether it did. */
  protected handleKeyEvent(event: BrowserEvent): boolean {
    return this.handleCommand(event) || this.handleSeparator(event);
  }

  /** Tells whether `handleKeyUp` is to be called. */
  protected needKeyUpListener(): boolean {
    return false;
  }

  /** For a subclass: a key of the active field has come up. */
  protected handleKeyUp(event: GoogEvent): boolean {
    return false;
  }

  /** For a subclass: the mouse has gone down on the active field. */
  protected handleMouseDown(event: BrowserEvent): void {}

  /** Calls `processFocus` for the event's target. */
  protected handleFocus(event: GoogEvent): void {
    this.processFocus((event.target || null) as Element | null);
  }

  /** Makes a field the active one. */
  protected processFocus(field: Element | null): void {
    this.untilFocused.removeAll();
    this.ac_?.cancelDelayedDismiss();
    if (field === this.activeElement_) return;
    this.activeElement_ = field;
    const listening = this.whileFocused;
    listening.removeAll();
    if (this.poll) {
      this.poll.start();
      listening.listen(this.poll, Timer.TICK, () => this.update());
    }
    this.lastText = this.getValue();
    this.keys.attach(field);
    listening.listen(this.keys, KeyEventType.KEY, (event: BrowserEvent) => {
      this.lastKey = event.keyCode;
      if (this.ac_) this.handleKeyEvent(event);
    });
    if (this.needKeyUpListener()) listening.listen(field, 'keyup', this.handleKeyUp);
    listening.listen(field, ['keyup', 'keypress'], this.noticeEndOfComposing);
    listening.listen(field, 'mousedown', (event: BrowserEvent) => {
      if (this.ac_) this.handleMouseDown(event);
    });
  }

  /** Calls `processBlur`. */
  protected handleBlur(event?: GoogEvent): void {
    this.processBlur();
  }

  /** Lets go of the active field, and has the list close in a moment. */
  protected processBlur(): void {
    if (!this.activeElement_) return;
    this.activeElement_ = null;
    this.isComposing = false;
    this.whileFocused.removeAll();
    this.keys.detach();
    this.poll?.stop();
    this.ac_?.dismissOnDelay();
  }

  /** Stops watching all the fields. */
  protected override disposeInternal(): void {
    super.disposeInternal();
    [this.whileAttached, this.untilFocused, this.whileFocused, this.keys, this.poll].forEach(
      (part: Disposable | null) => part?.dispose(),
    );
  }

  private readEntries(): string[] {
    const text = this.getValue();
    return this.isList
      ? splitEntries(String(text), this.separators, this.quotes, this.cutsAtQuote)
      : [text];
  }

  private needsSeparator(text: string): boolean {
    if (this.ending !== undefined) return !!this.ending && !this.ending.test(text);
    return !text || this.separators.indexOf(text.slice(-1)) < 0;
  }

  private replaceEntry(text: string): void {
    const entries = this.readEntries();
    const index = entryAt(entries, this.getCursorPosition());
    let entry = this.needsSeparator(text) ? trimRight(text) + this.appendedSeparator : text;
    if (this.padsEntries) {
      if (index && entries[index - 1].trim()) entry = ` ${entry}`;
      if (index === entries.length - 1) entry += ' ';
    }
    if (entry === entries[index]) return;
    const head = entries.slice(0, index).join('') + entry;
    const field = this.activeElement_ as HTMLInputElement;
    field.value = head + entries.slice(index + 1).join('');
    field.focus();
    this.setCursorPosition(head.length);
  }

  private handleCommand(event: BrowserEvent): boolean {
    const list = this.ac_;
    const key = event.keyCode;
    const consume = (stops?: boolean) => {
      event.preventDefault();
      if (stops) event.stopPropagation();
      return true;
    };
    switch (key) {
      case KeyCodes.UP:
      case KeyCodes.DOWN:
        if (list.isOpen()) {
          if ((key === KeyCodes.UP) === !this.isUpsideDown) list.hilitePrev();
          else list.hiliteNext();
        } else if (key === KeyCodes.DOWN && !this.isList) {
          this.update(true);
        } else {
          return false;
        }
        return consume();
      case KeyCodes.ENTER:
      case KeyCodes.TAB: {
        const isEnter = key === KeyCodes.ENTER;
        if (!list.isOpen() || !(isEnter || (this.tabSelects && !event.shiftKey))) {
          list.dismiss();
          return false;
        }
        // The user may have typed since the value was last read.
        this.update();
        return list.selectHilited() && (isEnter || this.tabStays) && consume(isEnter);
      }
      case KeyCodes.ESC:
        if (!list.isOpen()) return false;
        list.dismiss();
        return consume(true);
      case KeyCodes.WIN_IME:
        return !this.isComposing && (this.isComposing = true);
    }
    if (!this.updatesDuringTyping) {
      this.poll?.stop();
      this.poll?.start();
    }
    return false;
  }

  private handleSeparator(event: BrowserEvent): boolean {
    const typed = event.charCode;
    if (!this.isList || !typed || this.separators.indexOf(String.fromCharCode(typed)) < 0)
      return false;
    if (this.separatorUpdates) this.update();
    const isChosen = this.separatorSelects && this.ac_.selectHilited();
    if (isChosen) event.preventDefault();
    return isChosen;
  }

  /** An input method is done at Enter or Ctrl+M, or once a key types by itself. */
  private noticeEndOfComposing({type, keyCode, ctrlKey}: BrowserEvent): void {
    const isOver =
      type === 'keyup'
        ? keyCode === KeyCodes.ENTER || (ctrlKey && keyCode === KeyCodes.M)
        : this.lastKey !== KeyCodes.WIN_IME;
    if (isOver) this.isComposing = false;
  }
}
