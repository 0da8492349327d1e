// Runs the Promises/A+ suite on the built goog.Promise, and prints Mocha's report as JSON.
import runSuite from 'promises-aplus-tests';

// The standard has `then` ignore what is not a function, which fails an assert while debugging.
globalThis.CLOSURE_DEFINES = {'goog.asserts.ENABLE_ASSERTS': false};
await import('../../closure/goog/bootstrap/nodejs.js');
goog.require('goog.Promise');

// The suite leaves rejections unhandled on purpose.
goog.Promise.setUnhandledRejectionHandler(() => {});
runSuite({deferred: goog.Promise.withResolver}, {reporter: 'json', timeout: 5000});
