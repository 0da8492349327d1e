/**
 * @fileoverview The simplest way to load code on demand: scripts that hand over their symbols.
 * @provide goog.module.Loader = Loader
 */

import {exportSymbol} from '../../base/base.js';
import {setScriptSrc} from '../dom/safe.js';
import {trustedResourceUrlFromString} from '../html/legacyconversions.js';
import {Timer} from '../timer/timer.js';

/** Runs a module's text where it sees the variables of a compiled program's wrapper. */
function evaluateHere(text: string): void {
  eval(text);
}

/**
 * Loads a module when one of its symbols is first required. It knows no dependencies and no
 * failures: `ModuleManager` does.
 * @final
 */
export class Loader {
  /** The global function to which a module may pass its text. */
  static readonly LOAD_CALLBACK: string = '__gjsload__';
  private static instance_: Loader | undefined;

  private readonly symbols = new Map<string, Map<string, unknown>>();
  private readonly waiting = new Map<string, Array<() => void>>();
  /** The URL of each module that is on its way. Several may share one. */
  private readonly urls = new Map<string, string>();
  private base: string | null = null;
  private urlOf: Function = (base: string, module: string) => `${base}_${module}.js`;

  constructor() {}

  /** The loader behind the static methods. */
  static getInstance(): Loader {
    return (Loader.instance_ ??= new Loader());
  }

  /** See the method. */
  static init(baseUrl: string, urlOf?: Function | null): void {
    Loader.getInstance().init(baseUrl, urlOf);
  }

  /** See the method. */
  static require(module: string, symbol: number | string, callback: Function): void {
    Loader.getInstance().require(module, symbol, callback);
  }

  /** See the method. */
  static provide(module: string, symbol?: number | string, value?: object | null): void {
    Loader.getInstance().provide(module, symbol, value);
  }

  /** Gives a function that loads the module, and then passes its arguments to the one named `symbol`. */
  static loaderCall(module: string, symbol: number | string): (...args: any[]) => void {
    return (...args) => Loader.require(module, symbol, (target: Function) => target(...args));
  }

  /** Lets loading begin. With `app.js`, the module `a` is `app_a.js`, or else `urlOf('app', 'a')`. */
  init(baseUrl: string, urlOf?: Function | null): void {
    exportSymbol(Loader.LOAD_CALLBACK, evaluateHere);
    const isFirst = this.base === null;
    this.base = baseUrl.replace(/\.js$/, '');
    if (urlOf) this.urlOf = urlOf;
    if (isFirst) this.waiting.forEach((_callbacks, module) => this.fetchSoon(module));
  }

  /** Passes a module's symbol to `callback`: at once if the module has loaded. */
  require(module: string, symbol: number | string, callback: Function): void {
    const answer = () => void callback(this.symbols.get(module)!.get(String(symbol)));
    if (this.symbols.has(module)) return answer();
    if (!this.waiting.has(module)) {
      this.waiting.set(module, []);
      if (this.base !== null) this.fetchSoon(module);
    }
    this.waiting.get(module)!.push(answer);
  }

  /** A module calls this for each symbol, and at its end with its name alone. */
  provide(module: string, symbol?: number | string, value?: object | null): void {
    if (!this.symbols.has(module)) this.symbols.set(module, new Map());
    if (value) {
      this.symbols.get(module)!.set(String(symbol), value);
      return;
    }
    this.waiting.get(module)?.forEach((answer) => answer());
    this.waiting.delete(module);
    this.urls.delete(module);
  }

  /** Waits a moment, since the script that is running may provide the module further down. */
  private fetchSoon(module: string): void {
    Timer.callOnce(() => {
      if (this.symbols.has(module)) return;
      const url: string = this.urlOf(this.base, module);
      const isOnItsWay = Array.from(this.urls.values()).includes(url);
      this.urls.set(module, url);
      if (isOnItsWay) return;
      const script = document.createElement('script') as HTMLScriptElement;
      script.type = 'text/javascript';
      setScriptSrc(script, trustedResourceUrlFromString(url));
      document.body.appendChild(script);
    }, 0);
  }
}
