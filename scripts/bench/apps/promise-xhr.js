goog.module('app');

const GoogPromise = goog.require('goog.Promise');
const XhrIo = goog.require('goog.net.XhrIo');

const getJson = (/** string */ url) =>
  new GoogPromise((resolve, reject) => {
    XhrIo.send(url, ({target}) =>
      target.isSuccess() ? resolve(target.getResponseJson()) : reject(target.getLastError()),
    );
  });

GoogPromise.all([getJson('/user'), getJson('/feed')]).then(console.log, console.error);
