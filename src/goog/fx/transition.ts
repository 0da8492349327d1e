/**
 * @fileoverview What a widget needs of an effect.
 * @provide goog.fx.Transition = Transition
 * @provide goog.fx.Transition.EventType
 */

/**
 * A change that takes time. An implementation must also be an event target that sends `END`.
 * @closure interface
 */
export interface Transition {
  /**
   * Starts it.
   * @closure return {?}
   */
  play(): unknown;

  /** Ends it early. */
  stop(): void;
}

/** The events of a transition. */
export enum EventType {
  /** It has started or resumed. */
  PLAY = 'play',
  /** It starts from the beginning. */
  BEGIN = 'begin',
  /** It goes on after a pause. */
  RESUME = 'resume',
  /** It is over: this follows `STOP` and `FINISH`. */
  END = 'end',
  /** It was cut short. */
  STOP = 'stop',
  /** It ran to its end. */
  FINISH = 'finish',
  /** It was paused. */
  PAUSE = 'pause',
}
