import {records} from './inputs.js';

export const namespaces = ['goog.events', 'goog.events.EventTarget', 'goog.dom', 'goog.Promise'];

export const workloads = {
  'listen, dispatch, unlisten': {
    input: (scale) => 50 * scale,
    run({events}, count) {
      let calls = 0;
      const listeners = [() => calls++, () => (calls += 2), () => (calls += 3)];
      const element = document.createElement('button');
      for (let round = 0; round < count; round++) {
        const target = new events.EventTarget();
        for (const listener of listeners) events.listen(target, 'change', listener);
        for (let at = 0; at < 5; at++) target.dispatchEvent('change');
        for (const listener of listeners) events.unlisten(target, 'change', listener);
        const key = events.listen(element, 'click', listeners[0]);
        element.click();
        events.unlistenByKey(key);
      }
      return calls;
    },
  },
  'EventTarget alone': {
    input: (scale) => 50 * scale,
    run({events}, count) {
      let calls = 0;
      const listeners = [() => calls++, () => (calls += 2), () => (calls += 3)];
      const parent = new events.EventTarget();
      parent.listen('change', listeners[0]);
      for (let round = 0; round < count; round++) {
        const target = new events.EventTarget();
        target.setParentEventTarget(parent);
        for (const listener of listeners) target.listen('change', listener);
        for (let at = 0; at < 5; at++) target.dispatchEvent('change');
        target.dispose();
      }
      return calls;
    },
  },
  createDom: {
    input: (scale) => records(50 * scale),
    run: ({dom}, items) =>
      dom.createDom(
        'ul',
        'list',
        items.map(({name, group, id}) =>
          dom.createDom(
            'li',
            {class: group, id: `item${id}`},
            dom.createDom('b', null, name),
            ' in ',
            group,
          ),
        ),
      ).childNodes.length,
  },
  'Promise chain': {
    input: (scale) => 200 * scale,
    run(goog, steps) {
      let promise = goog.Promise.resolve(0);
      for (let step = 0; step < steps; step++) promise = promise.then((sum) => sum + 1);
      return promise;
    },
  },
};
