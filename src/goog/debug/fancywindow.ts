/**
 * @fileoverview A log window with buttons, and a panel that sets each logger's level. Local storage remembers the levels.
 * @provide goog.debug.FancyWindow = FancyWindow
 */

import {global, now} from '../../base/base.js';
import * as array from '../array/array.js';
import * as dom from '../dom/dom.js';
import * as safe from '../dom/safe.js';
import {TagName} from '../dom/tagname.js';
import {SafeHtml} from '../html/safehtml.js';
import {SafeStyleSheet} from '../html/safestylesheet.js';
import * as log from '../log/log.js';
import {pure} from '../reflect/_pure.js';
import {Const} from '../string/const.js';
import {appendMessages} from './_log-pane.js';
import {DebugWindow} from './debugwindow.js';

const INHERIT = 'INHERIT';

function hasLocalStorage(): boolean {
  try {
    return !!global.localStorage;
  } catch {
    // The page is sandboxed.
    return false;
  }
}

function restoreLevels(): void {
  const prefix = FancyWindow.LOCAL_STORE_PREFIX;
  for (const key of Object.keys(global.localStorage).filter((name) => name.startsWith(prefix))) {
    const level = log.Level.getPredefinedLevel(global.localStorage.getItem(key)!);
    log.setLevel(log.getLogger(key.slice(prefix.length)), level);
  }
}

function storeLevel(logger: log.Logger): void {
  const key = FancyWindow.LOCAL_STORE_PREFIX + logger.getName();
  const level = log.getLevel(logger);
  if (level) global.localStorage.setItem(key, level.name);
  else global.localStorage.removeItem(key);
}

/** A row of the panel: a list of levels, and the logger's name. */
function levelChooser(helper: dom.DomHelper, logger: log.Logger): Element {
  const current = log.getLevel(logger)?.name ?? INHERIT;
  const options = [...log.Level.PREDEFINED_LEVELS.map(({name}) => name), INHERIT].map((name) =>
    helper.createDom(TagName.OPTION, {'selected': name === current}, name),
  );
  return helper.createDom(
    TagName.DIV,
    null,
    helper.createDom(TagName.SELECT, {'id': `sel${logger.getName()}`}, options),
    helper.createDom(TagName.SPAN, null, logger.getName() || '(root)'),
  );
}

/** A `DebugWindow` in which people can clear the log and choose levels. */
export class FancyWindow extends DebugWindow {
  /** Whether the levels can be remembered. */
  static HAS_LOCAL_STORE: boolean = pure(() => hasLocalStorage());
  /** Comes before a logger's name in the key of its level. */
  static LOCAL_STORE_PREFIX: string = 'fancywindow.sel.';

  constructor(identifier?: string, prefix?: string) {
    super(identifier, prefix);
    if (FancyWindow.HAS_LOCAL_STORE) restoreLevels();
  }

  override getStyleRules(): SafeStyleSheet {
    const layout = Const.from(`
      body {display: flex; flex-direction: column-reverse; height: 100vh; margin: 0; background: #fff}
      #head {position: relative; background: #eee; border-bottom: 2px solid #999}
      #head p {margin: 0 5px}
      #log {flex: 1; overflow: auto}
      .logmsg {padding: 2px; border-bottom: 1px solid #ccc; font-size: 90%}
      hr {height: 5px; border: 0; background: #8c8}
      #options {display: none; position: fixed; inset: 0 0 0 50%; overflow: auto; padding-left: 5px;
        background: #ddd; border-left: 1px solid #999}
      select {margin-right: 10px}
      [id$=button] {position: absolute; top: 0; right: 5px; color: #00f; text-decoration: underline;
        cursor: pointer}
      [id$=button], select {font: x-small arial}
      #exitbutton {right: 50px} #clearbutton {right: 80px}`);
    return SafeStyleSheet.concat(super.getStyleRules(), SafeStyleSheet.fromConstant(layout));
  }

  protected override writeBufferToLog(): void {
    this.lastCall = now();
    if (this.hasActiveWindow()) appendMessages(this.part('log'), this.outputBuffer.splice(0));
  }

  protected override writeInitialDocument(): void {
    if (!this.hasActiveWindow()) return;
    const page = this.win!.document;
    page.open();
    safe.documentWrite(page, this.markup());
    page.close();
    this.part('clearbutton').onclick = () => this.clear();
    this.part('openbutton').onclick = () => this.showLevels();
    this.part('closebutton').onclick = () => this.applyLevels();
    this.part('exitbutton').onclick = () => {
      this.setEnabled(false);
      this.win!.close();
    };
    this.writeSavedMessages();
  }

  private part(id: string): HTMLElement {
    return this.win!.document.getElementById(id)!;
  }

  private markup(): SafeHtml {
    const tag = (name: string, ...content: Array<string | SafeHtml>) =>
      SafeHtml.create(name, {}, content);
    const box = (id: string, ...content: SafeHtml[]) => SafeHtml.create('div', {'id': id}, content);
    const button = (id: string, text: string) =>
      SafeHtml.create('span', {'id': `${id}button`}, text);
    const title = `Logging: ${this.identifier}`;
    const buttons = [button('clear', 'clear'), button('exit', 'exit'), button('open', 'options')];
    return tag(
      'html',
      tag('head', tag('title', title), SafeHtml.createStyle(this.getStyleRules())),
      tag(
        'body',
        box('log'),
        box('head', tag('p', tag('b', title)), tag('p', this.welcomeMessage), ...buttons),
        box(
          'options',
          tag('big', tag('b', 'Options:')),
          box('optionsarea'),
          button('close', 'save and close'),
        ),
      ),
    );
  }

  private showLevels(): void {
    const area = this.part('optionsarea');
    const loggers = log.getAllLoggers();
    array.sortByKey(loggers, (logger) => logger.getName());
    area.textContent = '';
    for (const logger of loggers) area.appendChild(levelChooser(dom.getDomHelper(area), logger));
    this.part('options').style.display = 'block';
  }

  private applyLevels(): void {
    this.part('options').style.display = 'none';
    for (const logger of log.getAllLoggers()) {
      // A logger that was made while the panel was open has no list.
      const list = this.part(`sel${logger.getName()}`) as HTMLSelectElement | null;
      if (list) log.setLevel(logger, log.Level.getPredefinedLevel(list.value));
      if (FancyWindow.HAS_LOCAL_STORE) storeLevel(logger);
    }
  }
}
