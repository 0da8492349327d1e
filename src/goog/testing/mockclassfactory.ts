/**
 * @fileoverview Mocks for the instances that the code under test makes by itself.
 * @provide goog.testing.MockClassFactory = MockClassFactory
 * @provide goog.testing.MockClassRecord
 */

import {inherits} from '../../base/base.js';
import {getAllPropertyNames} from '../object/object.js';
import {LooseMock} from './loosemock.js';
import type {Mock} from './mock.js';
import {flexibleArrayMatcher} from './mockmatchers.js';
import {StrictMock} from './strictmock.js';

/** A class that has been replaced, and its mocks. */
export class MockClassRecord {
  private readonly holder: {[name: string]: any};
  private readonly key: string;
  private readonly real: Function;
  private readonly standIn: Function;
  private statics: Mock | null = null;
  private instances: Array<{args: ArrayLike<any>; mock: any}> = [];

  constructor(namespace: object, className: string, originalClass: Function, proxy: Function) {
    this.holder = namespace;
    this.key = className;
    this.real = originalClass;
    this.standIn = proxy;
  }

  /** The object that holds the class. */
  getNamespace(): object {
    return this.holder;
  }

  /** The class's key in it. */
  getClassName(): string {
    return this.key;
  }

  /** The real class. */
  getOriginalClass(): Function {
    return this.real;
  }

  /** What stands in its place. */
  getProxy(): Function {
    return this.standIn;
  }

  /** The mock of its static methods. */
  getStaticMock(): Mock | null {
    return this.statics;
  }

  /** Sets that mock. */
  setStaticMock(mock: Mock | null): void {
    this.statics = mock;
  }

  /** Adds the mock for the instances that are made with `args`, which may hold matchers. */
  addMockInstance(args: ArrayLike<any>, mock: any): void {
    this.instances.push({args, mock});
  }

  /** The first mock that was added for such arguments, or null. */
  findMockInstance(args: ArrayLike<any>): any {
    return this.instances.find((one) => flexibleArrayMatcher(one.args, args))?.mock ?? null;
  }

  /** Puts the real class back. */
  reset(): void {
    this.holder[this.key] = this.real;
    this.instances = [];
  }
}

function nameIn(namespace: {[name: string]: any}, type: unknown): string {
  for (const name in namespace) if (namespace[name] === type) return name;
  throw new Error('Class is not a part of the given namespace');
}

/** Replaces a class by a subclass whose instances forward to the mock for their arguments. */
function replaceClass(namespace: {[name: string]: any}, name: string): MockClassRecord {
  const real = namespace[name];
  const proxy: any = function (this: any, ...args: unknown[]) {
    this['$mock_'] = record.findMockInstance(args);
    if (!this['$mock_'])
      throw new Error(`No mock found for ${name} with arguments ${args.join(', ')}`);
  };
  const record: MockClassRecord = new MockClassRecord(namespace, name, real, proxy);
  inherits(proxy, real);
  proxy.base = real.base;
  for (const method of getAllPropertyNames(real.prototype)) {
    if (typeof real.prototype[method] !== 'function') continue;
    proxy.prototype[method] = function (this: any, ...args: unknown[]) {
      return this['$mock_'][method](...args);
    };
  }
  namespace[name] = proxy;
  return record;
}

function mockStatics(record: MockClassRecord, isStrict: boolean): Mock {
  const real: {[name: string]: any} = record.getOriginalClass();
  const proxy: {[name: string]: any} = record.getProxy();
  const mock = isStrict ? new StrictMock(real, true) : new LooseMock(real, false, true);
  for (const name in real) {
    const forward = (...args: unknown[]) => mock.$mockMethod(name, ...args);
    proxy[name] = typeof real[name] === 'function' ? forward : real[name];
  }
  record.setStaticMock(mock);
  return mock;
}

let only: MockClassFactory | null = null;

/** Replaces classes in their namespaces until `reset`. There is one, however often it is constructed. */
export class MockClassFactory {
  private records: MockClassRecord[] = [];

  constructor() {
    if (only) return only;
    // eslint-disable-next-line @typescript-eslint/no-this-alias
    only = this;
  }

  /** Gives the strict mock behind each instance that is made with `args`. */
  getStrictMockClass(namespace: object, type: Function, ...args: any[]): any {
    return this.mockInstance(namespace, type, args, true);
  }

  /** Gives the loose mock behind each instance that is made with `args`. */
  getLooseMockClass(namespace: object, type: Function, ...args: any[]): any {
    return this.mockInstance(namespace, type, args, false);
  }

  /** Gives a strict mock of the static methods. */
  getStrictStaticMock(namespace: object, type: Function): any {
    return this.staticMock(namespace, type, true);
  }

  /** Gives a loose mock of the static methods. */
  getLooseStaticMock(namespace: object, type: Function): any {
    return this.staticMock(namespace, type, false);
  }

  /** Puts every class back. */
  reset(): void {
    for (const record of this.records.splice(0)) record.reset();
  }

  private recordOf(namespace: object, type: Function, wanted: string): MockClassRecord {
    const name = nameIn(namespace, type);
    if (typeof type !== 'function')
      throw new Error(`Cannot create a mock ${wanted} ${name} of type ${typeof type}`);
    const known = this.records.find(
      (one) => one.getNamespace() === namespace && one.getClassName() === name,
    );
    if (known) return known;
    this.records.push(replaceClass(namespace, name));
    return this.records[this.records.length - 1];
  }

  private mockInstance(namespace: object, type: Function, args: any[], isStrict: boolean): Mock {
    const record = this.recordOf(namespace, type, 'class for');
    if (record.findMockInstance(args))
      throw new Error(
        `Mock instance already created for ${record.getClassName()} with arguments ${args.join(', ')}`,
      );
    const mock = isStrict ? new StrictMock(type) : new LooseMock(type);
    record.addMockInstance(args, mock);
    return mock;
  }

  private staticMock(namespace: object, type: Function, isStrict: boolean): Mock {
    const record = this.recordOf(namespace, type, 'for the static functions of');
    const mock = record.getStaticMock() ?? mockStatics(record, isStrict);
    if (mock instanceof StrictMock === isStrict) return mock;
    const [asked, existing] = isStrict ? ['strict', 'loose'] : ['loose', 'strict'];
    throw new Error(`Requested a ${asked} static mock, but a ${existing} mock already exists.`);
  }
}
