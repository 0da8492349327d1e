// What the declarations accept and refuse by default.
import 'reclosure/global';
import {assert} from 'reclosure/asserts';
import {Deferred} from 'reclosure/async/Deferred';
import {listen} from 'reclosure/events';
import {EventHandler} from 'reclosure/events/EventHandler';
import {EventTarget} from 'reclosure/events/EventTarget';
import {XhrIo} from 'reclosure/net/XhrIo';
import {typeOf} from './type-of.js';

export function guardsNarrow(value: unknown, maybe: string | null | undefined): void {
  if (goog.isString(value)) typeOf(value).is<string>(true);
  if (goog.isNumber(value)) typeOf(value).is<number>(true);
  if (goog.isBoolean(value)) typeOf(value).is<boolean>(true);
  if (goog.isNull(value)) typeOf(value).is<null>(true);
  if (goog.isArray(value)) typeOf(value).is<any[]>(true);
  if (goog.isFunction(value)) value();
  if (goog.isDefAndNotNull(maybe)) typeOf(maybe).is<string>(true);
  if (goog.isDef(maybe)) typeOf(maybe).is<string | null>(true);
  else typeOf(maybe).is<undefined>(true);
}

export function untypedValuesStayUsable(value: any): void {
  if (goog.isDef(value)) typeOf(value).is<any>(true);
  if (goog.isDefAndNotNull(value)) typeOf(value).is<any>(true);
  if (goog.isObject(value)) typeOf(value).is<any>(true);
}

export function assertGivesItsArgument(maybe: string | null): void {
  typeOf(assert(maybe)).is<string>(true);
}

export function callbacksTakeAnything(target: EventTarget): void {
  listen(document, 'click', (event) => typeOf(event).is<any>(true));
  listen<undefined, number>(document, 'click', (event) => typeOf(event).is<number>(true));
  target.listen('change', (event: {detail: string}) => event.detail);
  new EventHandler().listen(target, 'change', (event) => typeOf(event).is<any>(true));
  XhrIo.send('/', (event) => typeOf(event).is<any>(true));
  Deferred.succeed(1)
    .addCallback((result) => typeOf(result).is<any>(true))
    .addErrback((error) => typeOf(error).is<any>(true));
  typeOf(new Deferred()).is<Deferred<any>>(true);
  typeOf(goog.require('goog.Uri')).is<any>(true);
}

export class Retrying extends Deferred<number> {
  override addCallback<T>(callback: (this: T, result: number) => any, scope?: T): Deferred<any> {
    return super.addCallback<T>(callback, scope);
  }
}

export class Prompt extends goog.ui.Dialog {
  offerOk(): goog.ui.Dialog.EventType {
    const {ButtonSet, EventType} = goog.ui.Dialog;
    typeOf(ButtonSet.DefaultButtons.OK.caption).is<string>(true);
    this.setButtonSet(new ButtonSet().addButton(ButtonSet.DefaultButtons.OK));
    return EventType.SELECT;
  }
}
