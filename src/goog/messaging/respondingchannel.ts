/**
 * @fileoverview Calls with answers, over a message channel.
 * @provide goog.messaging.RespondingChannel = RespondingChannel
 */

import {Disposable} from '../disposable/disposable.js';
import * as log from '../log/log.js';
import {Promise as GoogPromise} from '../promise/promise.js';
import type {MessageChannel} from './messagechannel.js';
import {MultiChannel} from './multichannel.js';

/** The service that takes answers. */
const ANSWER = 'mics';

/** Both ends must be of this class. A call and its answer are `{signature, data}`, with one signature. */
export class RespondingChannel extends Disposable {
  private readonly shared: MultiChannel;
  private readonly calls: MessageChannel;
  private readonly answers: MessageChannel;
  private readonly unanswered = new Map<string, (answer: any) => any>();
  private callCount = 0;

  /** It owns `channel`. */
  constructor(channel: MessageChannel) {
    super();
    this.shared = new MultiChannel(channel);
    this.answers = this.shared.createVirtualChannel('private');
    this.calls = this.shared.createVirtualChannel('public');
    this.answers.registerService(ANSWER, (answer) => this.onAnswer(answer), true);
  }

  /** Calls a service of the other end, and passes its answer to `onAnswer`. */
  send(service: string, payload: string | object, onAnswer: (answer: any) => any): void {
    const signature = this.callCount++;
    this.unanswered.set(String(signature), onAnswer);
    this.calls.send(service, {'signature': signature, 'data': payload});
  }

  /** Answers the calls of `service` with what `respond` gives, which may be a promise. */
  registerService(service: string, respond: (payload: any) => any): void {
    const onCall = (call: {[key: string]: unknown}) => {
      GoogPromise.resolve(respond(call['data'])).then((data: unknown) => {
        if (!this.isDisposed())
          this.answers.send(ANSWER, {'data': data, 'signature': call['signature']});
      });
    };
    this.calls.registerService(service, onCall, true);
  }

  protected override disposeInternal(): void {
    this.shared.dispose();
    this.unanswered.clear();
    super.disposeInternal();
  }

  private onAnswer(answer: {[key: string]: unknown}): void {
    const signature = String(answer['signature']);
    const callback = this.unanswered.get(signature);
    this.unanswered.delete(signature);
    if (callback) callback(answer['data']);
    else
      log.warning(
        log.getLogger('goog.messaging.RespondingChannel'),
        'Received signature is invalid',
      );
  }
}
