/**
 * @fileoverview The globals with which JsTestDriver's tests declare themselves, unless the page has its own.
 * @provide goog.testing.JsTdTestCaseAdapter
 * @sideEffects
 */

import {global} from '../../base/base.js';
import {run} from '../async/run.js';
import {defineGlobals} from './_globals.js';
import {convertToAsyncTestObj} from './jstdasyncwrapper.js';
import './jsunit.js';
import {TestCase} from './testcase.js';

/** Gives a class, whose prototype the test file goes on to fill. */
function declareSuite(
  name: string,
  methods: any,
  isAsync: boolean,
  condition?: () => boolean,
): any {
  const type: any = function () {};
  type.prototype = methods || type.prototype;
  type['displayName'] = name;
  run(() => {
    const testCase = new TestCase(name);
    if (condition) testCase.shouldRunTests = condition;
    testCase.setTestObj(isAsync ? convertToAsyncTestObj(new type()) : new type());
    testCase.autoDiscoverTests();
    TestCase.initializeTestRunner(testCase);
  });
  return type;
}

const always =
  (isAsync: boolean): any =>
  (name: string, methods?: object) =>
    declareSuite(name, methods, isAsync);

const sometimes =
  (isAsync: boolean): any =>
  (name: string, condition: () => boolean, methods?: object) =>
    declareSuite(name, methods, isAsync, condition);

const plain: any = global['TestCase'] || always(false);
const queued: any = global['AsyncTestCase'] || always(true);
const conditional: any = global['ConditionalTestCase'] || sometimes(false);
const queuedConditional: any = global['AsyncConditionalTestCase'] || sometimes(true);
const conditionalQueued: any = global['ConditionalAsyncTestCase'] || sometimes(true);
const driver: any = global['jstestdriver'] || {};

driver['testCaseManager'] ||= {
  'TestCase': plain,
  'AsyncTestCase': queued,
  'ConditionalTestCase': conditional,
  'AsyncConditionalTestCase': queuedConditional,
  'ConditionalAsyncTestCase': conditionalQueued,
};

defineGlobals({
  'TestCase': plain,
  'AsyncTestCase': queued,
  'ConditionalTestCase': conditional,
  'AsyncConditionalTestCase': queuedConditional,
  'ConditionalAsyncTestCase': conditionalQueued,
  'jstestdriver': driver,
});
