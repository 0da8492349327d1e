/** @fileoverview Passes values between the library and objects whose names the compiler cannot change. */
goog.module('renaming');

const FetchXmlHttpFactory = goog.require('goog.net.FetchXmlHttpFactory');
const GoogEventTarget = goog.require('goog.events.EventTarget');
const GoogPromise = goog.require('goog.Promise');
const Hash = goog.require('goog.crypt.Hash');
const XhrIo = goog.require('goog.net.XhrIo');
const dom = goog.require('goog.dom');
const events = goog.require('goog.events');

const seen = {};

const field = dom.createDom('input');
dom.appendChild(document.body, field);
events.listen(document.body, 'keydown', () => (seen['bubbled'] = true));
events.listen(field, 'keydown', (/** !events.BrowserEvent */ event) => {
  seen['key'] = [event.keyCode, event.key, event.shiftKey];
  event.stopPropagation();
  event.preventDefault();
});
seen['allowed'] = field.dispatchEvent(
  new KeyboardEvent(
    'keydown',
    /** @type {?} */ ({
      'keyCode': 65,
      'key': 'A',
      'shiftKey': true,
      'bubbles': true,
      'cancelable': true,
    }),
  ),
);

/** @implements {EventTarget} */
class StandIn {
  /** @override */
  addEventListener(type) {
    seen['standIn'] = [type];
  }
  /** @override */
  removeEventListener(type) {
    seen['standIn'].push(type);
  }
  /** @override */
  dispatchEvent() {
    return true;
  }
}
events.unlistenByKey(events.listen(new StandIn(), 'resize', () => {}));

/**
 * @constructor
 * @extends {GoogEventTarget}
 */
function Model() {
  Model.base(this, 'constructor');
}
goog.inherits(Model, GoogEventTarget);
/** @override */
Model.prototype.disposeInternal = function () {
  Model.superClass_.disposeInternal.call(this);
  seen['listensAfterDisposal'] = this.hasListener();
};
const model = new Model();
model.listen('change', () => {});
model.dispose();

class Constant extends Hash {
  /** @override */
  digest() {
    return [7];
  }
}
seen['digest'] = /** @type {!Hash} */ (new Constant()).digest();

XMLHttpRequest.prototype['setTrustToken'] = (token) => (seen['token'] = token['type']);

const post = (/** !XhrIo */ request) =>
  new GoogPromise((resolve) => {
    request.listen('complete', () =>
      resolve([request.getResponseJson(), request.getResponseHeader('X-Reply')]),
    );
    request.send('/echo', 'POST', 'text', {'X-Request': 'asked'});
  });
const native = new XhrIo();
native.setTrustToken(/** @type {?} */ ({'type': 'token-request'}));

GoogPromise.all([post(native), post(new XhrIo(new FetchXmlHttpFactory({})))]).then((replies) => {
  seen['replies'] = replies;
  window['seen'] = seen;
});
