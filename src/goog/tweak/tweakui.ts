/**
 * @fileoverview A panel in which a developer changes the page's tweaks.
 * @provide goog.tweak.TweakUi = TweakUi
 * @provide goog.tweak.EntriesPanel
 */

import {getCssName} from '../../base/base.js';
import {binarySearch, defaultCompare} from '../array/array.js';
import {assert, assertInstanceof} from '../asserts/asserts.js';
import {getDomHelper} from '../dom/dom.js';
import type {DomHelper} from '../dom/dom.js';
import {SafeStyleSheet} from '../html/safestylesheet.js';
import {setOwn} from '../object/_own.js';
import * as style from '../style/style.js';
import {Zippy} from '../ui/zippy.js';
import {MOBILE} from '../useragent/useragent.js';
import {newCheckbox, newField} from './_controls.js';
import {
  BaseEntry,
  BooleanGroup,
  BooleanInGroupSetting,
  BooleanSetting,
  ButtonAction,
  NumericSetting,
  StringSetting,
} from './entries.js';
import type {Registry} from './registry.js';
import {getRegistry} from './tweak.js';

/** Stands for the tweaks whose ids agree up to the last dot. Its own id can be no tweak's. */
class Folder extends BaseEntry {
  readonly first: BaseEntry;

  constructor(name: string, first: BaseEntry) {
    super(`!${name}`, `Tweaks within the ${name} namespace.`);
    this.label = name;
    this.first = first;
  }
}

function rankOf(entry: BaseEntry): number {
  if (entry instanceof Folder) return 3;
  return entry instanceof BooleanGroup ? 2 : Number(entry instanceof ButtonAction);
}

const inOrder = (a: BaseEntry, b: BaseEntry): number =>
  rankOf(a) - rankOf(b) || defaultCompare(a.label, b.label) || defaultCompare(a.getId(), b.getId());

function newLink(dom: DomHelper, text: string, hasGap?: boolean): HTMLElement {
  const link = dom.createDom('A', {'href': '#'}, text) as HTMLElement;
  if (hasGap) link.style.marginRight = '10px';
  return link;
}

function showDescription(row: HTMLElement, shows: boolean): void {
  style.setElementShown(row.lastChild!.lastChild as Element, shows);
  row.style.display = shows ? 'block' : '';
}

/** A list of entries, each with its control and a question mark that shows its description. */
export class EntriesPanel {
  /** The panels of the groups in this one, by their ids. */
  childPanels: {[id: string]: EntriesPanel} = {};
  private readonly entries: BaseEntry[];
  private readonly dom: DomHelper;
  private root: Element | null = null;
  private list: Element | null = null;
  private describesAll: boolean = false;

  constructor(entries: BaseEntry[], domHelper?: DomHelper | null) {
    this.entries = entries;
    this.dom = domHelper || getDomHelper();
  }

  /** Makes the panel's element, with `last` after the entries, and returns it. */
  render(last?: Element | DocumentFragment | null): Element {
    const toggle = newLink(this.dom, 'Toggle all Descriptions');
    toggle.onclick = () => this.toggleAllDescriptions();
    this.list = this.dom.createDom(
      'DIV',
      null,
      this.entries.map((entry) => this.newRow(entry)),
      last,
    );
    return (this.root = this.dom.createDom('DIV', null, toggle, this.list));
  }

  /** What `render` made. */
  getRootElement(): Element {
    return assert(this.root, 'EntriesPanel.getRootElement called before render().')!;
  }

  /** Adds an entry in its place: settings, buttons, groups, then namespaces, each by label. */
  insertEntry(entry: BaseEntry): void {
    const index = ~binarySearch(this.entries, entry, inOrder);
    assert(index >= 0, 'insertEntry failed for %s', entry.getId());
    this.entries.splice(index, 0, entry);
    this.list!.insertBefore(this.newRow(entry), this.list!.childNodes[index] || null);
  }

  /** Shows or hides every description, those in groups too. */
  toggleAllDescriptions(): void {
    this.describesAll = !this.describesAll;
    const rows = this.dom.getElementsByClass(getCssName('goog-tweak-entry'), this.root);
    Array.from(rows).forEach((row) => showDescription(row as HTMLElement, this.describesAll));
  }

  private newRow(entry: BaseEntry): Element {
    const dom = this.dom;
    const isGroup = entry instanceof Folder || entry instanceof BooleanGroup;
    const isLive = !entry.isRestartRequired();
    const look = {'title': entry.description, 'style': isLive ? 'color:blue' : ''};
    const control = dom.createDom(isGroup ? 'SPAN' : 'LABEL', look, this.partsOf(entry));

    const mark = dom.createDom(
      'B',
      {'style': 'padding:0 1em 0 .5em', 'role': 'button', 'tabIndex': 0},
      '?',
    );
    const note = isLive
      ? dom.createDom('SPAN', {'style': 'color:blue'}, '(no restart required)')
      : null;
    const description = dom.createDom(
      'SPAN',
      {'style': 'display:none;color:#666'},
      entry.description,
      note,
    );
    const help = dom.createDom('SPAN', null, mark, description) as HTMLElement;

    const classes = [getCssName('goog-tweak-entry')];
    if (!isGroup) classes.push(getCssName('goog-inline-block'));
    const row = dom.createDom('DIV', classes, control, help) as HTMLElement;
    help.onclick = () => showDescription(row, !row.style.display);
    help.onkeydown = (event: Event | null) => {
      const {key} = event as KeyboardEvent;
      if (key != 'Enter' && key != ' ') return;
      event!.preventDefault();
      help.click();
    };
    return row;
  }

  private partsOf(entry: BaseEntry): (Element | string)[] {
    const label = entry.label == entry.getId() ? entry.label.split('.').pop()! : entry.label;
    if (entry instanceof BooleanSetting) return [newCheckbox(entry, this.dom), label];
    if (entry instanceof StringSetting || entry instanceof NumericSetting)
      return [`${label}: `, newField(entry, this.dom)];
    if (entry instanceof Folder) return this.newFold(entry, label, [entry.first]);
    if (entry instanceof BooleanGroup)
      return this.newFold(entry, label, Object.values(entry.getChildEntries()).sort(inOrder));
    assertInstanceof(entry, ButtonAction, 'invalid entry: %s', entry);
    return [this.dom.createDom('BUTTON', {'onclick': () => entry.fireCallbacks()}, label)];
  }

  /** A link, and the panel that it unfolds. */
  private newFold(group: BaseEntry, label: string, members: BaseEntry[]): Element[] {
    const dom = this.dom;
    const content = setOwn(
      this.childPanels,
      group.getId(),
      new EntriesPanel(members, dom),
    ).render();
    const open = newLink(dom, `${label} \xbb`);
    const close = newLink(dom, `\xab ${label}`, true);
    const legend = dom.createDom('LEGEND', null, close, content.firstChild);
    const box = dom.createDom('FIELDSET', getCssName('goog-inline-block'), legend, content);
    new Zippy(open, box, false, close);
    return [open, box];
  }
}

const styledDocuments = new WeakSet<Document>();

function installStyles(doc: Document): void {
  if (styledDocuments.has(doc)) return;
  styledDocuments.add(doc);
  const root = `.${getCssName('goog-tweak-root')}`;
  const rules = [
    SafeStyleSheet.createRule(root, {'background': '#ffc', 'padding': '0 4px'}),
    SafeStyleSheet.createRule(`.${getCssName('goog-inline-block')}`, {'display': 'inline-block'}),
  ];
  // Fingers need more room.
  if (MOBILE)
    rules.push(SafeStyleSheet.createRule(`${root},${root} fieldset`, {'line-height': '2em'}));
  style.installSafeStyleSheet(SafeStyleSheet.concat(rules), doc);
}

/** Shows a registry's tweaks, those to come too, and a button that reloads the page with their new values. */
export class TweakUi {
  private readonly registry: Registry;
  private readonly dom: DomHelper;
  private panel: EntriesPanel | null = null;

  constructor(registry: Registry, domHelper?: DomHelper | null) {
    this.registry = registry;
    this.dom = domHelper || getDomHelper();
    registry.addOnRegisterListener((entry: BaseEntry) => this.panel && this.add(entry));
  }

  /** A panel for the page's tweaks, or nothing if the compiler has stripped them. */
  static create(domHelper?: DomHelper | null): Element | undefined {
    const registry = getRegistry();
    return registry ? new TweakUi(registry, domHelper).render() : undefined;
  }

  /** Like `create`, but the panel is made when a link is first followed. */
  static createCollapsible(domHelper?: DomHelper | null): Element | undefined {
    const registry = getRegistry();
    if (!registry) return undefined;
    const dom = domHelper || getDomHelper();
    const open = newLink(dom, 'Show Tweaks');
    const close = newLink(dom, 'Hide Tweaks', true);
    const holder = dom.createDom('DIV', null, open);
    const build = (): Element => {
      const panel = new TweakUi(registry, dom).render();
      panel.prepend(close);
      holder.appendChild(panel);
      return panel;
    };
    new Zippy(open, build, false, close);
    return holder;
  }

  /** Makes the panel's element, and returns it. */
  render(): Element {
    installStyles(this.dom.getDocument());
    const apply = {'style': 'font-weight:bold', 'onclick': () => this.reload()};
    this.panel = new EntriesPanel([], this.dom);
    const root = this.panel.render(this.dom.createDom('BUTTON', apply, 'Apply Tweaks'));
    root.className += ` ${getCssName('goog-tweak-root')}`;
    this.registry.extractEntries(true, false).forEach((entry) => this.add(entry));
    return root;
  }

  /** What `render` made. */
  getRootElement(): Element {
    return assert(this.panel, 'TweakUi.getRootElement called before render().')!.getRootElement();
  }

  private add(entry: BaseEntry): void {
    const top = this.panel!;
    const folder = entry.getId().split('.').slice(0, -1).join('.');
    const inFolder = folder ? top.childPanels[`!${folder}`] : top;
    if (!inFolder) return top.insertEntry(new Folder(folder, entry));
    const panel =
      entry instanceof BooleanInGroupSetting
        ? inFolder.childPanels[entry.getGroup().getId()]
        : inFolder;
    assert(panel, 'Missing panel for entry %s', entry.getId()).insertEntry(entry);
  }

  private reload(): void {
    const {location} = this.dom.getWindow();
    const query = this.registry.makeUrlQuery();
    if (query == location.search) location.reload();
    else location.search = query;
  }
}
