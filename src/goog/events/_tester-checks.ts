/** @fileoverview The tests of `eventTargetTester`. Each names its listeners, and compares the names that an event reaches. */

import {assertEquals, assertThrows, assertTrue} from '../testing/asserts.js';
import {EventType, subject, TestEvent, type Subject} from './_tester-subject.js';

/** One test's targets and listeners. Targets go by their index. */
class Trial {
  readonly api: Subject = subject();
  readonly first: any = this.api.targets[0];
  /** What the last dispatch gave. */
  verdict: unknown = undefined;
  private readonly heard: string[] = [];

  /** A listener that notes `name`, and gives what `action` does. */
  ear(name: string, action?: (event: any) => unknown): (event: any) => unknown {
    return (event) => {
      this.heard.push(name);
      return action?.(event);
    };
  }

  /** Listens for `A`, and gives the key. */
  on(listener: unknown, capture = false, at = 0): any {
    return this.api.listen(this.api.targets[at], EventType.A, listener, capture);
  }

  once(listener: unknown): void {
    this.api.listenOnce!(this.first, EventType.A, listener, false);
  }

  off(listener: unknown, wasThere: boolean, capture = false): void {
    const answer = this.api.unlisten(this.first, EventType.A, listener, capture);
    if (this.api.reportsUnlisten) assertEquals('What unlisten gives', wasThere, answer);
  }

  /** Dispatches `event` on the first target. */
  reaches(names: string, event: unknown = EventType.A): void {
    this.heard.length = 0;
    this.verdict = this.api.dispatch(this.first, event);
    assertEquals('The listeners that were called', names, this.heard.join(' '));
  }

  /** Nests three targets, with a listener in each phase that `phases` names: `c0` to `c2` capture, and `b0` to `b2` bubble. */
  nest(phases: string, actor?: string, action?: (event: any) => unknown): void {
    this.api.targets.slice(0, 3).forEach((target, at) => {
      if (at) this.api.targets[at - 1].setParentEventTarget(target);
      for (const name of phases.split('').map((phase) => phase + at))
        this.on(this.ear(name, name === actor ? action : undefined), name[0] === 'c', at);
    });
  }
}

const WHOLE_WAY = 'c2 c1 c0 b0 b1 b2';

/** A test that passes at once if the implementation lacks what `needs` picks. */
const test = (body: (trial: Trial) => void, needs?: (api: Subject) => unknown) => (): void => {
  if (!needs || needs(subject())) body(new Trial());
};

const travels = (phases: string, names: string): (() => void) =>
  test((trial) => {
    trial.nest(phases);
    trial.reaches(names);
    assertEquals('What dispatch gives', true, trial.verdict);
  });

const prevents = (actor: string, action: (event: any) => unknown): (() => void) =>
  test((trial) => {
    trial.nest('cb', actor, action);
    trial.reaches(WHOLE_WAY);
    assertEquals('What dispatch gives', false, trial.verdict);
  });

/** The other listeners of the target that stops the event still get it. */
const stops = (actor: string, names: string): (() => void) =>
  test((trial) => {
    trial.nest('cb', actor, (event) => void event.stopPropagation());
    trial.on(trial.ear('also'), actor[0] === 'c', Number(actor[1]));
    trial.reaches(`${names} also`);
  });

/** Adds one listener in each of these ways, and says whether it hears a second event. */
const lasts = (ways: string[], later: string): (() => void) =>
  test(
    (trial) => {
      const listener = trial.ear('x');
      for (const way of ways)
        if (way === 'once') trial.once(listener);
        else trial.on(listener);
      trial.reaches('x');
      trial.reaches(later);
    },
    (api) => api.listenOnce,
  );

/** `x` removes itself and `y` while the event is under way. */
const removesMidway = (byKey: boolean): (() => void) =>
  test(
    (trial) => {
      const remove = (at: number) =>
        byKey ? trial.api.unlistenByKey!(trial.first, keys[at]) : trial.off(listeners[at], true);
      const listeners = [
        trial.ear('x', () => [0, 1].forEach(remove)),
        trial.ear('y'),
        trial.ear('z'),
      ];
      const keys: unknown[] = listeners.map((listener) => trial.on(listener));
      trial.reaches('x z');
      trial.reaches('z');
    },
    (api) => !byKey || api.unlistenByKey,
  );

const removesAll = (type: string | undefined, count: number, left: string): (() => void) =>
  test(
    (trial) => {
      for (const capture of [true, false]) trial.on(trial.ear('a'), capture);
      trial.api.listen(trial.first, EventType.B, trial.ear('b'));
      assertEquals('What removeAll gives', count, trial.api.removeAll!(trial.first, type));
      trial.reaches('');
      trial.reaches(left, EventType.B);
    },
    (api) => api.removeAll,
  );

function delivers(create: () => any, check: (event: any, sent: any) => void): () => void {
  return test((trial) => {
    const sent = create();
    let got: any;
    trial.on(trial.ear('x', (event) => void (got = event)));
    trial.reaches('x', sent);
    assertEquals('The type', EventType.A, got.type);
    assertEquals('The target', trial.first, got.target);
    check(got, sent);
  });
}

export function makeTests(): {[name: string]: () => void} {
  return {
    'testNoListener': test((trial) => trial.reaches('')),
    'testOneListener': test((trial) => {
      trial.on(trial.ear('x'));
      trial.on(trial.ear('elsewhere'), false, 1);
      trial.reaches('x');
      trial.reaches('x');
      trial.reaches('', EventType.B);
    }),
    'testTwoListenersOfSameType': test((trial) => {
      const [one, other] = ['x', 'y'].map((name) => trial.on(trial.ear(name)));
      assertEquals('Whether the keys differ', trial.api.givesKeys, one !== other);
      trial.reaches('x y');
    }),
    'testInstallingSameListeners': test((trial) => {
      const listener = trial.ear('x');
      assertEquals('The key', trial.on(listener), trial.on(listener));
      trial.reaches('x');
    }),
    'testScope': test((trial) => {
      const scopes: unknown[] = [];
      const scope = {};
      const listener = function (this: unknown): void {
        scopes.push(this);
      };
      trial.api.listen(trial.first, EventType.A, listener, false, scope);
      trial.api.listen(trial.first, EventType.A, listener);
      trial.reaches('');
      assertEquals('The scope that was given', scope, scopes[0]);
      assertEquals('The default scope', trial.first, scopes[1]);
    }),
    'testHandleEvent': test(
      (trial) => {
        trial.on({handleEvent: trial.ear('x')});
        trial.reaches('x');
      },
      (api) => api.takesObjects,
    ),
    'testDispatchEventWithObjectLiteral': delivers(
      () => ({type: EventType.A, 'extra': 7}),
      (event) => assertEquals('A field of the event', 7, event['extra']),
    ),
    'testDispatchEventWithCustomEventObject': delivers(
      () => new TestEvent(),
      (event, sent) => assertEquals('The event', sent, event),
    ),
    'testRemovingListener': test((trial) => {
      const listener = trial.ear('x');
      trial.on(listener);
      trial.off(listener, false, true);
      trial.reaches('x');
      trial.off(listener, true);
      trial.off(listener, false);
      trial.reaches('');
    }),
    'testUnlistenInListen': removesMidway(false),
    'testUnlistenByKeyInListen': removesMidway(true),

    'testCapture': travels('c', 'c2 c1 c0'),
    'testBubble': travels('b', 'b0 b1 b2'),
    'testCaptureAndBubble': travels('cb', WHOLE_WAY),
    'testPreventDefaultByReturningFalse': prevents('b0', () => false),
    'testPreventDefault': prevents('b1', (event) => void event.preventDefault()),
    'testPreventDefaultAtCapture': prevents('c1', (event) => void event.preventDefault()),
    'testStopPropagation': stops('b0', 'c2 c1 c0 b0'),
    'testStopPropagation2': stops('b1', 'c2 c1 c0 b0 b1'),
    'testStopPropagation3': stops('c0', 'c2 c1 c0'),
    'testStopPropagationAtCapture': stops('c2', 'c2'),
    'testSetParentEventTarget': test((trial) => {
      trial.nest('b');
      assertEquals('The parent', trial.api.targets[1], trial.first.getParentEventTarget());
      trial.first.setParentEventTarget(null);
      trial.reaches('b0');
    }),
    'testLoopDetection': test((trial) => {
      trial.first.setParentEventTarget(trial.first);
      assertThrows('A target that is its own parent', () =>
        trial.api.dispatch(trial.first, EventType.A),
      );
    }),

    'testListenOnce': lasts(['once'], ''),
    'testListenOnceAfterListenDoesNotChangeExistingListener': lasts(['on', 'once'], 'x'),
    'testListenOnceAfterListenOnceDoesNotChangeExistingListener': lasts(['once', 'once'], ''),
    'testListenAfterListenOnceRemoveOnceness': lasts(['once', 'on'], 'x'),
    'testUnlistenAfterListenOnce': test(
      (trial) => {
        const listener = trial.ear('x');
        trial.once(listener);
        trial.off(listener, true);
        trial.reaches('');
      },
      (api) => api.listenOnce,
    ),

    'testRemoveAll': removesAll(undefined, 3, ''),
    'testRemoveAllWithType': removesAll(EventType.A, 2, 'b'),
    'testRemoveAllCallsMarkAsRemoved': test(
      (trial) => {
        const key = trial.on(trial.ear('x'));
        trial.api.removeAll!(trial.first);
        assertTrue('The key is marked as removed', key.removed);
      },
      (api) => api.removeAll,
    ),
    'testGetListeners': test(
      (trial) => {
        for (const capture of [true, false, true]) trial.on(trial.ear('x'), capture);
        const count = (type: string, capture: boolean) =>
          trial.api.getListeners!(trial.first, type, capture).length;
        const counts = [
          count(EventType.A, true),
          count(EventType.A, false),
          count(EventType.B, true),
        ];
        assertEquals(
          'Listeners that capture, that bubble, and of another type',
          '2,1,0',
          counts.join(),
        );
      },
      (api) => api.getListeners,
    ),
    'testGetListener': test(
      (trial) => {
        const listener = trial.ear('x');
        const key = trial.on(listener, true);
        const find = (...rest: unknown[]) => trial.api.getListener!(trial.first, ...rest);
        assertEquals('The listener', key, find(EventType.A, listener, true));
        assertEquals('Of another type', null, find(EventType.B, listener, true));
        assertEquals('In another phase', null, find(EventType.A, listener, false));
        assertEquals('With another scope', null, find(EventType.A, listener, true, {}));
      },
      (api) => api.getListener,
    ),
    'testHasListener': test(
      (trial) => {
        const check = (wanted: boolean, type?: string, capture?: boolean) =>
          assertEquals(
            `hasListener(${type}, ${capture})`,
            wanted,
            trial.api.hasListener!(trial.first, type, capture),
          );
        check(false);
        trial.on(trial.ear('x'), true);
        for (const type of [undefined, EventType.A, EventType.B])
          for (const capture of [undefined, true, false])
            check(type !== EventType.B && capture !== false, type, capture);
      },
      (api) => api.hasListener,
    ),

    'testDispatchEventDoesNotThrowWithDisposedEventTarget': whenDisposed((trial) =>
      trial.reaches(''),
    ),
    'testDisposingEventTargetRemovesListeners': whenDisposed((trial) => {
      if (trial.api.hasListener)
        assertEquals('hasListener', false, trial.api.hasListener(trial.first));
      trial.reaches('');
    }),
    'testUnlistenWorksAfterDisposal': whenDisposed((trial, listener) => trial.off(listener, false)),
    'testFiringEventBeforeDisposeInternalWorks': test(
      (trial) => {
        const {first} = trial;
        const {disposeInternal} = first;
        let wasCalled = false;
        first.disposeInternal = () => {
          wasCalled = true;
          trial.reaches('x');
          disposeInternal.call(first);
        };
        trial.on(trial.ear('x'));
        first.dispose();
        assertTrue('dispose calls disposeInternal', wasCalled);
      },
      (api) => api.targets[0].disposeInternal,
    ),
  };
}

function whenDisposed(check: (trial: Trial, listener: unknown) => void): () => void {
  return test(
    (trial) => {
      const listener = trial.ear('x');
      trial.on(listener);
      trial.first.dispose();
      check(trial, listener);
    },
    (api) => api.targets[0].dispose,
  );
}
