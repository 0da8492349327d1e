/**
 * @fileoverview Makes the library take the browser for another.
 * @provide goog.testing.MockUserAgent = MockUserAgent
 */

import {getObjectByName} from '../../base/base.js';
import {Disposable} from '../disposable/disposable.js';
import {setUserAgent} from '../labs/useragent/util.js';
import * as userAgent from '../useragent/useragent.js';
import {PropertyReplacer} from './propertyreplacer.js';

/** The user agent string reaches all code. The navigator and the document mode are stubs, which only uncompiled code sees. */
export class MockUserAgent extends Disposable {
  private readonly stubs = new PropertyReplacer();
  private isInstalled = false;
  private agent: string | null = userAgent.getUserAgentString();
  private fakeNavigator: any = userAgent.getNavigatorTyped();
  private mode: number | undefined = userAgent.DOCUMENT_MODE;

  constructor() {
    super();
  }

  /** Makes `goog.userAgent` ask this object. */
  install(): void {
    if (this.isInstalled) return;
    this.isInstalled = true;
    this.stub('getUserAgentString', () => this.getUserAgentString());
    this.stub('getNavigator', () => this.getNavigator());
    this.stub('getNavigatorTyped', () => this.getNavigator());
    this.stub('getDocumentMode_', () => this.getDocumentMode());
    this.stub('DOCUMENT_MODE', this.getDocumentMode());
  }

  /** Brings the real browser back. */
  uninstall(): void {
    if (!this.isInstalled) return;
    this.isInstalled = false;
    this.stubs.reset();
    setUserAgent(null);
  }

  /** The user agent string. */
  getUserAgentString(): string | null {
    return this.agent;
  }

  /** Sets it, for `goog.labs.userAgent` too. */
  setUserAgentString(agent: string | null): void {
    this.agent = agent;
    setUserAgent(agent);
  }

  /** What stands for `navigator`. */
  getNavigator(): any {
    return this.fakeNavigator;
  }

  /** The same. */
  getNavigatorTyped(): Navigator | null {
    return this.fakeNavigator;
  }

  /** Sets it. */
  setNavigator(navigator: object | null): void {
    this.fakeNavigator = navigator;
  }

  /** Internet Explorer's document mode. */
  getDocumentMode(): number | undefined {
    return this.mode;
  }

  /** Sets it. */
  setDocumentMode(mode: number | undefined): void {
    this.mode = mode;
    this.stub('DOCUMENT_MODE', mode);
  }

  /** Uninstalls it. */
  protected override disposeInternal(): void {
    this.uninstall();
    super.disposeInternal();
  }

  private stub(name: string, value: unknown): void {
    const namespace = getObjectByName('goog.userAgent');
    if (namespace) this.stubs.set(namespace, name, value);
  }
}
