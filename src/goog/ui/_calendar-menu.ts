/** @fileoverview The list of months or years that opens over a `DatePicker`. */

import {getCssName} from '../../base/base.js';
import type {DomHelper} from '../dom/dom.js';
import type {BrowserEvent} from '../events/browserevent.js';
import {EventHandler} from '../events/eventhandler.js';
import {KeyCodes} from '../events/keycodes.js';
import {EventType, KeyHandler} from '../events/keyhandler.js';

/** Where a menu shows, and the stem of its classes. */
export type MenuPlace = {helper: DomHelper; stem: string; button: HTMLElement; host: Node};

/** Opens a menu, and returns what closes it. `choose` gets an index; then the button gets the focus. */
export function openMenu(
  {helper, stem, button, host}: MenuPlace,
  labels: string[],
  current: number,
  choose: (index: number) => void,
): () => void {
  const items = labels.map((label, index) => {
    const item = helper.createDom('LI', null, label) as Element;
    item.setAttribute('itemIndex', `${index}`);
    return item;
  });
  const list = helper.createDom('UL', null, items);
  const menu = helper.createDom('DIV', getCssName(stem, 'menu'), list) as HTMLElement;
  menu.style.left = `${button.offsetLeft + (button.parentNode as HTMLElement).offsetLeft}px`;
  menu.style.top = `${button.offsetTop}px`;
  menu.style.width = `${button.clientWidth}px`;
  menu.tabIndex = 0;
  host.appendChild(menu);

  const keys = new KeyHandler(menu);
  const listening = new EventHandler();
  const close = () => {
    keys.dispose();
    listening.dispose();
    helper.removeNode(menu);
  };
  const finish = (index: number) => {
    close();
    if (index >= 0) choose(index);
    button.focus();
  };
  const markedClass = getCssName(stem, 'menu-selected');
  const mark = (index: number) => {
    if (!items[index]) return;
    items[current].className = '';
    items[(current = index)].className = markedClass;
  };
  const handleKey = (key: number) => {
    if (key === KeyCodes.UP) mark(current - 1);
    else if (key === KeyCodes.DOWN) mark(current + 1);
    else if (key === KeyCodes.HOME) mark(0);
    else if (key === KeyCodes.END) mark(items.length - 1);
    else if (key === KeyCodes.ESC) finish(-1);
    else if ([KeyCodes.ENTER, KeyCodes.TAB, KeyCodes.SPACE].indexOf(key) >= 0) finish(current);
    else return false;
    return true;
  };
  listening
    .listen(helper.getDocument(), 'click', close)
    .listen(menu, 'click', (event: BrowserEvent) => {
      event.stopPropagation();
      finish(items.indexOf(event.target as Element));
    })
    .listen(keys, EventType.KEY, (event: BrowserEvent) => {
      event.stopPropagation();
      if (handleKey(event.keyCode)) event.preventDefault();
    });
  mark(current);
  menu.focus();
  return close;
}
