/**
 * @fileoverview Rich text that is edited in a frame of its own, with none of the page's styles.
 * @provide goog.editor.Field = Field
 * @provide goog.editor.Field.EventType
 */

import {setRole} from '../a11y/aria/aria.js';
import {assert} from '../asserts/asserts.js';
import {Delay} from '../async/delay.js';
import type {Disposable} from '../disposable/disposable.js';
import type {AbstractRange} from '../dom/abstractrange.js';
import * as classlist from '../dom/classlist.js';
import * as dom from '../dom/dom.js';
import {createCaret, createFromWindow} from '../dom/range.js';
import {setIframeSrc} from '../dom/safe.js';
import type {SavedRange} from '../dom/savedrange.js';
import {TagName} from '../dom/tagname.js';
import type {BrowserEvent} from '../events/browserevent.js';
import {EventHandler} from '../events/eventhandler.js';
import * as events from '../events/events.js';
import {EventTarget as GoogEventTarget} from '../events/eventtarget.js';
import {SafeHtml} from '../html/safehtml.js';
import {SafeStyleSheet} from '../html/safestylesheet.js';
import type {TrustedResourceUrl} from '../html/trustedresourceurl.js';
import * as log from '../log/log.js';
import {pure} from '../reflect/_pure.js';
import {installSafeStyleSheet, setStyle} from '../style/style.js';
import {GECKO, WEBKIT} from '../useragent/useragent.js';
import {inertCopyOf} from './_copy.js';
import {EventType, type FieldEvent} from './_events.js';
import {passOnName, settleSelection} from './_frame.js';
import {isSelectingCommand, listenToKeys} from './_keyboard.js';
import {listenToMouse} from './_mouse.js';
import {runNative} from './_native.js';
import {NBSP} from './_nodes.js';
import {Plugins} from './_plugins.js';
import * as BrowserFeature from './browserfeature.js';
import {Command} from './command.js';
import * as icontent from './icontent.js';
import {getLeftMostLeaf, getRightMostLeaf, isStandardsMode, replaceInnerHtml} from './node.js';
import type {PluginImpl} from './plugin_impl.js';
import {placeCursorNextTo} from './range.js';

export {EventType};

enum Stage {
  UNEDITABLE,
  LOADING,
  LOADED,
}

const DEBOUNCE_MS = 500;
const SELECTION_PAUSE_MS = 250;

let activeFieldId: string | null = null;

/** Makes an element editable. By itself it lets the browser edit; commands come from plugins. */
export class Field extends GoogEventTarget {
  /** How many milliseconds the contents rest before `DELAYEDCHANGE`, in fields made from then on. */
  static DELAYED_CHANGE_FREQUENCY: number = 250;
  /** Has no effect: a change is noted at once. */
  static CHANGE_FREQUENCY: number = 15;
  /** The set of keys that move the caret. */
  // prettier-ignore
  static SELECTION_CHANGE_KEYCODES: {[keyCode: number]: number} = {
    8: 1, 9: 1, 13: 1, 33: 1, 34: 1, 35: 1, 36: 1, 37: 1, 38: 1, 39: 1, 40: 1, 46: 1,
  };
  /** The mutation events that Firefox once had. */
  protected static MUTATION_EVENTS_GECKO: string[] = [
    'DOMNodeInserted',
    'DOMNodeRemoved',
    'DOMNodeRemovedFromDocument',
    'DOMNodeInsertedIntoDocument',
    'DOMCharacterDataModified',
  ];

  /** The id of the original element. */
  id: string;
  /** What `getElement` gives. */
  field!: Element | null;
  /** @closure protected */
  logger!: log.Logger | null;
  /** Rules for the contents. Set them before `makeEditable`. */
  protected cssStyles: SafeStyleSheet = SafeStyleSheet.EMPTY;
  /** Its listeners last while the field is editable. */
  protected eventRegister: EventHandler<Field> = new EventHandler<Field>(this);
  protected originalElement: Element | null;
  protected originalDomHelper: dom.DomHelper | null;
  protected editableDomHelper: dom.DomHelper | null = null;

  private readonly hashCode: string;
  private readonly plugins: Plugins = new Plugins(this);
  private readonly wrappers: Disposable[] = [];
  private readonly stopped: {[type: string]: boolean} = {};
  private readonly debouncedAt: {[type: string]: number} = {};
  private readonly changePause: Delay;
  private readonly selectionPause: Delay;
  private stage: Stage = Stage.UNEDITABLE;
  private frameLoadKey: events.Key | null = null;
  private appWindow: Window;
  private initialClass: string = '';
  private initialStyle: string = '';
  private baseZIndex: number = 0;
  private isModal: boolean = false;
  private hasSelection: boolean = false;
  private hasNewChange: boolean = false;
  private hasAnyChange: boolean = false;
  private hearsMouseOutside: boolean = false;
  private blocksLinks: boolean = BrowserFeature.FOLLOWS_EDITABLE_LINKS;

  /** The element with this id must be in the document already. */
  constructor(id: string, doc?: Document | null) {
    super();
    this.id = this.hashCode = id;
    this.stopEvent(EventType.CHANGE);
    this.stopEvent(EventType.DELAYEDCHANGE);
    this.changePause = new Delay(() => this.announceChange(), Field.DELAYED_CHANGE_FREQUENCY);
    this.selectionPause = new Delay(() => this.dispatchSelectionChangeEvent(), SELECTION_PAUSE_MS);
    this.registerDisposable(this.changePause);
    this.registerDisposable(this.selectionPause);
    this.originalDomHelper = dom.getDomHelper(doc || document);
    this.originalElement = this.originalDomHelper.getElement(id);
    this.appWindow = this.originalDomHelper.getWindow();
  }

  /** The id of the field that is in use, or null. */
  static getActiveFieldId(): string | null {
    return activeFieldId;
  }

  /** Sets which field is in use. The focus and the mouse do so too. */
  static setActiveFieldId(id: string | null): void {
    activeFieldId = id;
  }

  // Parts and settings

  /** The id that the field was made with. */
  getHashCode(): string {
    return this.hashCode;
  }

  /** The element that holds the contents, which in a frame is the body. Null while not editable. */
  getElement(): Element {
    return this.field!;
  }

  /** The element of the page. A frame takes its place while the field is editable. */
  getOriginalElement(): Element {
    return this.originalElement!;
  }

  /** The helper for the document of `getElement`. Null while not editable. */
  getEditableDomHelper(): dom.DomHelper {
    return this.editableDomHelper!;
  }

  /** Tells whether the contents are edited in a frame. */
  usesIframe(): boolean {
    return true;
  }

  /** Tells whether the field keeps its height as its contents grow. */
  isFixedHeight(): boolean {
    return true;
  }

  /** The window for dialogs and bubbles. */
  getAppWindow(): Window {
    return this.appWindow;
  }

  /** Sets the window for dialogs and bubbles. */
  setAppWindow(view: Window): void {
    this.appWindow = view;
  }

  /** The `z-index` above which bubbles go. */
  getBaseZindex(): number {
    return this.baseZIndex || 0;
  }

  /** Sets the `z-index` above which bubbles go. */
  setBaseZindex(zIndex: number): void {
    this.baseZIndex = zIndex;
  }

  /** Tells whether a dialog is at work on the field, so that nothing else should change it. */
  inModalMode(): boolean {
    return this.isModal;
  }

  /** Sets whether a dialog is at work on the field. */
  setModalMode(isModal: boolean): void {
    this.isModal = isModal;
  }

  /** Sets, before loading, whether a selection that is dragged out of the field is noticed. Not for frames. */
  setUseWindowMouseUp(isOn: boolean): void {
    assert(!isOn || !this.usesIframe(), 'A field in a frame cannot follow the mouse out of it.');
    this.hearsMouseOutside = isOn;
  }

  /** Sets, before loading, whether clicks on links are cancelled. */
  setFollowLinkInNewWindow(isOn: boolean): void {
    this.blocksLinks = isOn;
  }

  /** Has `wrapper` disposed of with the field. */
  attachWrapper(wrapper: Disposable): void {
    this.wrappers.push(wrapper);
  }

  /** Disposes of the wrappers now, the newest first. */
  removeAllWrappers(): void {
    while (this.wrappers.length) this.wrappers.pop()!.dispose();
  }

  /** Listens to the browser's events in the field, until that stops being editable. */
  addListener(
    type: string | string[],
    listener: (event: any) => unknown,
    capture?: boolean,
    scope?: object | null,
  ): void {
    const element = this.getElement();
    const isOnDocument = BrowserFeature.USE_DOCUMENT_FOR_KEY_EVENTS && element && this.usesIframe();
    const target = isOnDocument ? element.ownerDocument : element;
    if (scope) this.eventRegister.listenWithScope(target, type, listener, capture, scope);
    else this.eventRegister.listen(target, type, listener, capture);
  }

  // Plugins

  /** Adds a plugin, after those that are there. It is enabled once the field has loaded. */
  registerPlugin(plugin: PluginImpl): void {
    if (!this.plugins.add(plugin))
      log.error(this.logger, 'Cannot register the same class of plugin twice.');
    plugin.registerFieldObject(this);
    if (this.isLoaded()) plugin.enable(this);
  }

  /** Takes a plugin off the field. */
  unregisterPlugin(plugin: PluginImpl | null): void {
    if (!plugin) return;
    if (!this.plugins.remove(plugin))
      log.error(this.logger, "Cannot unregister a plugin that isn't registered.");
    plugin.unregisterFieldObject(this);
  }

  /** The plugin whose `getTrogClassId` gives this, or null. */
  getPluginByClassId(classId: string): PluginImpl | null {
    return this.plugins.byClassId[classId] || null;
  }

  /** Has the first enabled plugin that supports `command` carry it out, and gives its result. */
  execCommand(command: string, ...args: unknown[]): unknown {
    const taker = this.plugins.first(
      (plugin) => plugin.execCommand,
      (plugin) => plugin.isSupportedCommand(command),
    );
    return taker?.execCommand(command, ...args);
  }

  /**
   * The state of a command, or an object with that of each. Where no plugin answers it is null, or
   * false if the selection is not in the field.
   */
  queryCommandValue(commands: string | string[]): unknown {
    const isEditable = this.isLoaded() && this.isSelectionEditable();
    const valueOf = (command: string): unknown => {
      const knower = this.plugins.first(
        (plugin) => plugin.queryCommandValue,
        (plugin) =>
          plugin.isSupportedCommand(command) && (isEditable || plugin.activeOnUneditableFields()),
      );
      return knower ? knower.queryCommandValue!(command) : isEditable && null;
    };
    if (typeof commands === 'string') return valueOf(commands);
    const values: {[command: string]: unknown} = {};
    commands.forEach((command) => (values[command] = valueOf(command)));
    return values;
  }

  /** Tells toolbars to query these commands again, or all. */
  dispatchCommandValueChange(commands?: string[] | null): void {
    const type = EventType.COMMAND_VALUE_CHANGE;
    const event: FieldEvent | string = commands ? {type, commands} : type;
    this.dispatchEvent(event);
  }

  // Contents

  /** The markup to save, as the plugins have cleaned it. It is not sanitized. */
  getCleanContents(): string {
    if (this.queryCommandValue(Command.USING_LOREM)) return NBSP;
    return this.isLoaded()
      ? this.plugins.clean(this.getFieldCopy())
      : this.getOriginalElement().innerHTML;
  }

  /**
   * Replaces the contents, which `inParagraph` wraps in a `<p>`. `isQuiet` sends no `DELAYEDCHANGE`,
   * and drops one that is due. `appliesLorem` renews the text that an empty field shows.
   */
  setSafeHtml(
    inParagraph: boolean,
    html: SafeHtml | null,
    isQuiet?: boolean,
    appliesLorem?: boolean,
  ): void {
    if (this.isLoading()) return log.error(this.logger, "Can't set html while loading Trogedit");
    if (appliesLorem) this.execCommand(Command.CLEAR_LOREM);
    if (isQuiet) this.stopChangeEvents(false, true, true);
    const markup = html && SafeHtml.unwrap(html);
    const element = this.getElement() || this.getOriginalElement();
    if (element) this.injectContents(html && inParagraph ? `<p>${markup}</p>` : markup, element);
    if (appliesLorem) this.execCommand(Command.UPDATE_LOREM);
    if (!this.isLoaded()) return;
    if (isQuiet) this.startChangeEvents();
    else this.dispatchChange();
  }

  /** Markup as the plugins prepare it for editing. They add the styles for the field to `styles`. */
  getInjectableContents(html: string | null, styles: object | null): string {
    return this.plugins.prepare(html || '', styles);
  }

  /** Prepares markup, and puts it in `element`. */
  protected injectContents(html: string | null, element: Element): void {
    const styles: object = {};
    const prepared = this.getInjectableContents(html, styles);
    setStyle(element, styles);
    replaceInnerHtml(element, prepared);
  }

  /** A copy of the element, for the plugins to clean. */
  protected getFieldCopy(): Element {
    return inertCopyOf(this.getElement());
  }

  // Changes

  /** Tells whether there was a change since the last `DELAYEDCHANGE`, or `sinceLoad`. */
  isModified(sinceLoad?: boolean): boolean {
    return sinceLoad ? this.hasAnyChange : this.hasNewChange;
  }

  /**
   * Runs `change` as one change, and so as one step to undo. `isQuiet` sends no `DELAYEDCHANGE`.
   * @closure param {function()} change
   */
  manipulateDom(change: () => unknown, isQuiet?: boolean, scope?: object | null): void {
    this.stopChangeEvents(true, true);
    try {
      change.call(scope);
    } finally {
      if (this.isLoaded()) this.finishManipulation(isQuiet);
    }
  }

  /** Sends `BEFORECHANGE`. */
  dispatchBeforeChange(): void {
    if (!this.isEventStopped(EventType.BEFORECHANGE)) this.dispatchEvent(EventType.BEFORECHANGE);
  }

  /** Starts the events of change, and notes one. `isUrgent` sends its `DELAYEDCHANGE` at once. */
  dispatchChange(isUrgent?: boolean): void {
    this.startChangeEvents(true, isUrgent);
  }

  /** Notes a change, unless that is stopped. */
  handleChange(): void {
    if (this.isEventStopped(EventType.CHANGE)) return;
    this.hasNewChange = this.hasAnyChange = true;
    if (!this.isEventStopped(EventType.DELAYEDCHANGE)) this.changePause.start();
  }

  /** Sends a `DELAYEDCHANGE` that is due now. */
  clearDelayedChange(): void {
    this.changePause.fireIfActive();
  }

  /** Stops `CHANGE`, `DELAYEDCHANGE` or both. One that is due is sent first, unless `dropsDue`. */
  stopChangeEvents(stopsChange?: boolean, stopsDelayed?: boolean, dropsDue?: boolean): void {
    if (stopsChange) this.stopEvent(EventType.CHANGE);
    if (!stopsDelayed) return;
    if (dropsDue) this.changePause.stop();
    else this.clearDelayedChange();
    this.stopEvent(EventType.DELAYEDCHANGE);
  }

  /** Starts both again. It can also note a change, and send a `DELAYEDCHANGE` at once. */
  startChangeEvents(notesChange?: boolean, sendsDelayed?: boolean): void {
    this.startEvent(EventType.CHANGE);
    this.startEvent(EventType.DELAYEDCHANGE);
    if (notesChange) this.handleChange();
    if (sendsDelayed) this.announceChange();
  }

  /** Holds back the events of a type. */
  stopEvent(type: EventType): void {
    this.stopped[type] = true;
  }

  /** Undoes `stopEvent`. */
  startEvent(type: EventType): void {
    this.stopped[type] = false;
  }

  /** Holds back the events of a type for half a second. */
  debounceEvent(type: EventType): void {
    this.debouncedAt[type] = Date.now();
  }

  /** Tells whether the events of a type are held back. */
  protected isEventStopped(type: EventType): boolean {
    const since = this.debouncedAt[type];
    return !!this.stopped[type] || (!!since && Date.now() - since <= DEBOUNCE_MS);
  }

  /** Called in Firefox as the field loads, for a subclass to add listeners. `input` tells of changes. */
  protected setupMutationEventHandlersGecko(): void {}

  /** Passes Firefox's former `DOMAttrModified` on to `handler`, if it tells of a real change. */
  protected handleDomAttrChange(handler: Function, event: BrowserEvent): void {
    if (this.isEventStopped(EventType.CHANGE)) return;
    const native: any = event.getBrowserEvent();
    const isInPage = native['originalTarget'] && !native['originalTarget'].prefix;
    if (isInPage && native['prevValue'] != native['newValue']) handler.call(this, native);
  }

  private finishManipulation(isQuiet?: boolean): void {
    if (!isQuiet) return this.dispatchChange();
    this.startEvent(EventType.CHANGE);
    this.handleChange();
    this.startEvent(EventType.DELAYEDCHANGE);
  }

  private announceChange(): void {
    if (this.isEventStopped(EventType.DELAYEDCHANGE)) return;
    this.changePause.stop();
    this.hasNewChange = false;
    this.dispatchEvent(EventType.DELAYEDCHANGE);
  }

  // Focus and selection

  /** The selection of the field's window. Null if there is none, or the field is not editable. */
  getRange(): AbstractRange | null {
    const view = this.editableDomHelper && this.editableDomHelper.getWindow();
    return view && createFromWindow(view);
  }

  /** Tells whether the selection was in the field when it, or the focus, last moved. */
  isSelectionEditable(): boolean {
    return this.hasSelection;
  }

  /** Gives the field the focus. */
  focus(): void {
    // In `designMode`, only the window can have it.
    if (!BrowserFeature.HAS_CONTENT_EDITABLE && this.usesIframe())
      this.getEditableDomHelper().getWindow().focus();
    else (this.getElement() as HTMLElement).focus();
  }

  /** Gives the field the focus, with the caret at its start. Firefox returns to an earlier selection. */
  focusAndPlaceCursorAtStart(): void {
    if (!GECKO) this.placeCursorAtStart();
    this.focus();
  }

  /** Puts the caret before the contents. */
  placeCursorAtStart(): void {
    this.placeCaret(true);
  }

  /** Puts the caret after the contents. */
  placeCursorAtEnd(): void {
    this.placeCaret(false);
  }

  /** Restores a range, if there is one, and gives the field the focus. */
  restoreSavedRange(range?: SavedRange | null): void {
    range?.restore();
    // A plugin's dialog closes as the field is disposed of.
    if (!this.isDisposed()) this.focus();
  }

  /** Tells toolbars, listeners and then plugins that the selection may have moved. */
  dispatchSelectionChangeEvent(cause?: BrowserEvent | null, target?: Node | null): void {
    if (this.isEventStopped(EventType.SELECTIONCHANGE)) return;
    const container = this.getRange()?.getContainerElement();
    this.hasSelection = !!container && dom.contains(this.getElement(), container);
    this.dispatchCommandValueChange();
    const event: FieldEvent = {type: EventType.SELECTIONCHANGE, originalType: cause?.type};
    this.dispatchEvent(event);
    this.plugins.offer((plugin) => plugin.handleSelectionChange, cause, target);
  }

  /** Called when the field loses the focus. */
  protected dispatchBlur(): void {
    if (this.isEventStopped(EventType.BLUR)) return;
    this.resign();
    this.hasSelection = false;
    this.dispatchEvent(EventType.BLUR);
  }

  private gainFocus(): void {
    if (!this.isEventStopped(EventType.BEFOREFOCUS)) {
      this.execCommand(Command.CLEAR_LOREM, true);
      this.dispatchEvent(EventType.BEFOREFOCUS);
    }
    if (this.isEventStopped(EventType.FOCUS)) return;
    Field.setActiveFieldId(this.id);
    this.hasSelection = true;
    this.dispatchEvent(EventType.FOCUS);
    settleSelection(this);
  }

  private resign(): void {
    if (Field.getActiveFieldId() == this.id) Field.setActiveFieldId(null);
  }

  private placeCaret(isAtStart: boolean): void {
    const element = this.getElement();
    if (!element) return;
    const leaf = isAtStart ? getLeftMostLeaf(element) : getRightMostLeaf(element);
    if (leaf === element) createCaret(element, 0).select();
    else placeCursorNextTo(leaf, isAtStart);
    this.dispatchSelectionChangeEvent();
  }

  private afterKey(event: BrowserEvent): void {
    if (this.isEventStopped(EventType.SELECTIONCHANGE)) return;
    if (!Field.SELECTION_CHANGE_KEYCODES[event.keyCode] && !isSelectingCommand(event)) return;
    this.dispatchEvent(EventType.BEFORESELECTIONCHANGE);
    this.selectionPause.start();
  }

  // Loading and unloading

  /** Tells whether the field is neither loading nor loaded. */
  isUneditable(): boolean {
    return this.stage === Stage.UNEDITABLE;
  }

  /** Tells whether the field is on its way to being editable. */
  isLoading(): boolean {
    return this.stage === Stage.LOADING;
  }

  /** Tells whether the field is editable. */
  isLoaded(): boolean {
    return this.stage === Stage.LOADED;
  }

  /** Starts editing, and sends `LOAD`. The frame gets `source` only if it loads asynchronously. */
  makeEditable(source?: TrustedResourceUrl): void {
    const element = this.getOriginalElement() as HTMLElement;
    assert(element, 'There is no element with the id "%s".', this.id);
    this.stage = Stage.LOADING;
    this.initialClass = element.className;
    this.setInitialStyle(element.style.cssText);
    classlist.add(element, 'editable');
    this.makeEditableInternal(source);
  }

  /** Ends editing, and sends `UNLOAD`. Unless `discards`, the original element gets the clean contents. */
  makeUneditable(discards?: boolean): void {
    if (this.isUneditable()) throw new Error('makeUneditable: Field is already uneditable');
    this.clearDelayedChange();
    this.selectionPause.fireIfActive();
    this.execCommand(Command.CLEAR_LOREM);
    const html = !discards && this.getElement() ? this.getCleanContents() : null;
    this.stopWaitingForFrame();
    const element = this.getOriginalElement() as HTMLElement;
    this.resign();
    this.clearListeners();
    if (typeof html === 'string') {
      replaceInnerHtml(element, html);
      this.resetOriginalElemProperties();
    }
    this.restoreDom();
    this.unload();
    // Safari would go on showing the focus ring.
    if (WEBKIT) element.blur();
    this.execCommand(Command.UPDATE_LOREM);
    this.dispatchEvent(EventType.UNLOAD);
  }

  /** Sets the inline style that the original element gets back. `makeEditable` calls it. */
  setInitialStyle(cssText: string): void {
    this.initialStyle = cssText;
  }

  /** Gives the original element back its attributes. */
  resetOriginalElemProperties(): void {
    const element = this.getOriginalElement() as HTMLElement;
    ['contenteditable', 'g_editable', 'role'].forEach((name) => element.removeAttribute(name));
    if (this.id) element.id = this.id;
    else element.removeAttribute('id');
    element.className = this.initialClass;
    if (this.initialStyle) element.style.cssText = this.initialStyle;
    else element.removeAttribute('style');
  }

  /** Makes the editable element, and has `setupFieldObject` and then `handleFieldLoad` called. */
  protected makeEditableInternal(source?: TrustedResourceUrl): void {
    const element = this.getOriginalElement();
    if (!element) return;
    const styles: object = {};
    // Plugins may look at the original element, so this comes while that is in the page.
    const html = this.plugins.prepare(element.innerHTML, styles);
    const frame = this.originalDomHelper!.createDom(TagName.IFRAME, this.getIframeAttributes());
    const fill = (): void => this.iframeFieldLoadHandler(frame, html, styles);
    if (this.shouldLoadAsynchronously()) {
      this.frameLoadKey = events.listen(frame, 'load', fill, true);
      if (source) setIframeSrc(frame, source);
    }
    this.attachIframe(frame);
    if (!this.shouldLoadAsynchronously()) fill();
  }

  /** Takes `element` for the editable one. */
  protected setupFieldObject(element: Element): void {
    this.stage = Stage.LOADED;
    this.field = element;
    this.editableDomHelper = dom.getDomHelper(element);
    this.hasNewChange = this.hasAnyChange = false;
    element.setAttribute('g_editable', 'true');
    setRole(element, 'textbox');
  }

  /** Starts to listen, sends `LOAD`, and enables the plugins. */
  protected handleFieldLoad(): void {
    if (Field.getActiveFieldId() != this.id) this.execCommand(Command.UPDATE_LOREM);
    this.addListener('focus', this.gainFocus);
    this.addListener('blur', this.dispatchBlur, GECKO);
    if (BrowserFeature.USE_MUTATION_EVENTS) this.setupMutationEventHandlersGecko();
    this.addListener(['beforecut', 'beforepaste', 'drop', 'dragend'], this.dispatchBeforeChange);
    this.addListener(['cut', 'paste', 'drop', 'dragend'], () => this.dispatchChange());
    this.addListener('input', this.handleChange);
    listenToKeys(this, this.plugins, (event) => this.afterKey(event));
    listenToMouse(this, this.blocksLinks, this.hearsMouseOutside ? this.eventRegister : null);
    this.addListener('mousedown', () => Field.setActiveFieldId(this.id));

    this.installStyles();
    this.startChangeEvents();
    this.dispatchEvent(EventType.LOAD);
    // Listeners have had their chance to set the first contents, from which a history starts.
    this.plugins.each((plugin) => plugin.enable(this));
  }

  /** Adds `cssStyles` to a document that was not written with them. */
  protected installStyles(): void {
    if (this.cssStyles.getTypedStringValue() && this.shouldLoadAsynchronously())
      installSafeStyleSheet(this.cssStyles, this.getElement());
  }

  /** Removes the listeners, and drops a `DELAYEDCHANGE` that is due. */
  protected clearListeners(): void {
    this.eventRegister.removeAll();
    this.changePause.stop();
  }

  /** Puts the original element back in the page. */
  protected restoreDom(): void {
    const element = this.getOriginalElement();
    const frame = element && this.getEditableIframe();
    if (frame) dom.replaceNode(element, frame);
  }

  protected override disposeInternal(): void {
    if (this.isLoading() || this.isLoaded())
      log.warning(this.logger, 'Disposing a field that is in use.');
    if (this.getOriginalElement()) this.execCommand(Command.CLEAR_LOREM);
    this.unload();
    this.clearListeners();
    this.stopWaitingForFrame();
    this.originalDomHelper = null;
    this.eventRegister.dispose();
    this.removeAllWrappers();
    this.resign();
    this.plugins.each((plugin) => plugin.isAutoDispose() && plugin.dispose());
    super.disposeInternal();
  }

  private unload(): void {
    this.stage = Stage.UNEDITABLE;
    this.plugins.each((plugin) => plugin.activeOnUneditableFields() || plugin.disable(this));
    this.field = this.editableDomHelper = null;
  }

  // The frame

  /** The frame, or null. */
  protected getEditableIframe(): HTMLIFrameElement | null {
    const helper = this.usesIframe() ? this.getEditableDomHelper() : null;
    return helper && (helper.getWindow()?.frameElement as HTMLIFrameElement | null);
  }

  /** Tells whether to wait for the frame to load, and to keep its document. A subclass may say so. */
  protected shouldLoadAsynchronously(): boolean {
    return false;
  }

  /** What the frame is made with, as for `createDom`. */
  protected getIframeAttributes(): object {
    const own = (this.getOriginalElement() as HTMLElement).style.cssText;
    return {'frameBorder': 0, 'style': `padding:0;${own}background-color:white;`};
  }

  /** Puts the frame in the page. */
  protected attachIframe(frame: HTMLIFrameElement): void {
    const element = this.getOriginalElement();
    frame.className = element.className;
    frame.id = element.id;
    dom.replaceNode(frame, element);
  }

  /** Fills the frame once it is ready, and finishes loading. */
  protected iframeFieldLoadHandler(
    frame: HTMLIFrameElement,
    html: string,
    styles: object | null,
  ): void {
    this.stopWaitingForFrame();
    this.writeIframeContent(frame, html, styles);
    const body = dom.getFrameContentDocument(frame).body;
    passOnName(this.originalElement, frame, body);
    this.setupFieldObject(body);
    if (!BrowserFeature.HAS_CONTENT_EDITABLE && this.usesIframe()) this.turnOnDesignModeGecko();
    this.handleFieldLoad();
  }

  /** How the frame's document is laid out. */
  protected getFieldFormatInfo(styles: object | null): icontent.FieldFormatInfo {
    const isStandard = isStandardsMode(this.getOriginalElement());
    return new icontent.FieldFormatInfo(this.id, isStandard, false, false, styles);
  }

  /** Gives the frame's body its markup and its styles. */
  protected writeIframeContent(
    frame: HTMLIFrameElement,
    html: string,
    styles: object | null,
  ): void {
    const format = this.getFieldFormatInfo(styles);
    if (this.shouldLoadAsynchronously())
      return icontent.writeHttpsInitialIframe(format, dom.getFrameContentDocument(frame), html);
    const css = this.cssStyles.getTypedStringValue();
    const style = new icontent.FieldStyleInfo(this.getElement(), css);
    icontent.writeNormalInitialIframe(format, html, style, frame);
  }

  /** Makes the whole document of the frame editable, as is done in Firefox. */
  protected turnOnDesignModeGecko(): void {
    const doc = this.getEditableDomHelper().getDocument();
    doc.designMode = 'on';
    runNative(doc, 'styleWithCSS', 'false');
  }

  private stopWaitingForFrame(): void {
    if (this.frameLoadKey) events.unlistenByKey(this.frameLoadKey);
    this.frameLoadKey = null;
  }
}

Field.prototype.field = null;
Field.prototype.logger = pure(() => log.getLogger('goog.editor.Field'));
