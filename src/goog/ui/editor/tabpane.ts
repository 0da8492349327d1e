/**
 * @fileoverview Pages of a dialog, chosen by radio buttons at their side.
 * @provide goog.ui.editor.TabPane = TabPane
 */

import {getCssName} from '../../../base/base.js';
import {setLabel, setState} from '../../a11y/aria/aria.js';
import {State} from '../../a11y/aria/attributes.js';
import {add as addClass} from '../../dom/classlist.js';
import type {DomHelper} from '../../dom/dom.js';
import type {Event as GoogEvent} from '../../events/event.js';
import {EventHandler} from '../../events/eventhandler.js';
import {EventType as Dom} from '../../events/eventtype.js';
import {setElementShown} from '../../style/style.js';
import {Component, EventType} from '../component.js';
import {Control} from '../control.js';
import {Tab} from '../tab.js';
import {Location, TabBar} from '../tabbar.js';

interface Page {
  tab: Tab;
  radio: HTMLInputElement;
  content: Element;
}

/** Listen to it for the `select` of its tabs. */
export class TabPane extends Component {
  private readonly listeners: EventHandler = new EventHandler(this);
  private readonly pages: Page[] = [];
  private readonly bar: TabBar;
  private readonly holder: Element;
  private readonly clearer: Element;

  /** @param caption A heading for the tabs. */
  constructor(domHelper: DomHelper | null, caption?: string) {
    super(domHelper);
    const helper = this.dom_;
    this.registerDisposable(this.listeners);
    this.holder = helper.createDom('DIV', getCssName('goog-tab-content'));
    this.clearer = helper.createDom('DIV', getCssName('goog-tab-bar-clear'));
    this.bar = new TabBar(Location.START, undefined, helper);
    // The radio buttons take the keys.
    this.bar.setFocusable(false);
    if (!caption) return;
    const heading = new Control(caption, undefined, helper);
    heading.addClassName(getCssName('tr-tabpane-caption'));
    heading.setEnabled(false);
    this.bar.addChild(heading, true);
    // A list of tabs may hold nothing else, so assistive technology gets the caption as its name.
    setState(heading.getElement()!, State.HIDDEN, true);
    setLabel(this.bar.getElement()!, caption);
  }

  /** The id of the selected tab, which there must be. */
  getCurrentTabId(): string {
    return this.bar.getSelectedTab()!.getId();
  }

  /** Selects a tab, and shows its page. */
  setSelectedTabId(id: string): void {
    this.bar.setSelectedTab(this.bar.getChild(id));
  }

  /**
   * Adds a tab and its page, which gets the tab's id with `-tab`.
   * @param groupName The name of the radio button, which all of a pane should share.
   */
  addTab(
    id: string,
    caption: string,
    tooltip: string,
    groupName: string,
    content: Element | null,
  ): void {
    const helper = this.dom_;
    const radio = helper.createDom('INPUT', {'name': groupName, 'type': 'radio'});
    setLabel(radio, caption);
    const tab = new Tab([radio, helper.createTextNode(caption)], undefined, helper);
    tab.setId(id);
    tab.setTooltip(tooltip);
    this.bar.addChild(tab, true);
    // The arrow keys send a click too.
    this.listeners.listen(radio, [Dom.SELECT, Dom.CLICK], () => this.bar.setSelectedTab(tab));
    content!.id = `${id}-tab`;
    this.holder.appendChild(content!);
    setElementShown(content, false);
    this.pages.push({tab, radio: radio as HTMLInputElement, content: content!});
  }

  /** Puts the tabs and the pages into the root element. */
  override enterDocument(): void {
    super.enterDocument();
    const root = this.getElement()!;
    addClass(root, getCssName('tr-tabpane'));
    this.addChild(this.bar, true);
    root.append(this.holder, this.clearer);
    this.listeners.listen(this.bar, EventType.SELECT, this.showPage);
  }

  private showPage(event: GoogEvent): void {
    this.pages.forEach(({tab, radio, content}) => {
      radio.checked = tab == event.target;
      setElementShown(content, tab == event.target);
    });
  }
}
