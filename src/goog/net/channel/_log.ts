/** @fileoverview The log lines of both channel families. */

import {serialize} from '../../json/json.js';
import type {Uri} from '../../uri/uri.js';

/** The name of a request in its session. */
export type RequestId = string | number | undefined;

/** A reply with the arguments of each `[id, [type, …]]` blanked, other than the protocol's own. */
function redactReply(text: string): string {
  try {
    const reply = JSON.parse(text) as unknown;
    for (const entry of Array.isArray(reply) ? (reply as unknown[]) : []) {
      const message = Array.isArray(entry) ? (entry[1] as unknown) : null;
      if (Array.isArray(message) && !/^(noop|stop|close)$/.test(message[0])) message.fill('', 1);
    }
    return serialize(reply);
  } catch {
    return text;
  }
}

/** A form with only the values of the messages' types. */
function redactForm(form: string): string {
  const redactField = (field: string) => {
    const [name, value] = field.split('=');
    return value === undefined
      ? ''
      : `${name}=${name.split('_')[1] === 'type' ? value : 'redacted'}&`;
  };
  return form.split('&').map(redactField).join('');
}

/** Describes requests and replies, by default without what users wrote. */
export abstract class ChannelLog {
  protected isRedacting = true;

  /** Logs a detail. */
  abstract debug(text: string): void;
  /** Logs an event. */
  abstract info(text: string): void;
  /** Logs something odd. */
  abstract warning(text: string): void;
  /** Logs a failure. */
  abstract severe(text: string): void;
  /** Logs what was thrown. */
  abstract dumpException(error: any, text?: string): void;
  /** Logs an event whose description takes work. */
  protected abstract infoFrom(describe: () => string): void;

  /** Logs that the browser is offline. */
  browserOfflineResponse(uri: Uri | null): void {
    this.infoFrom(() => `BROWSER_OFFLINE: ${uri}`);
  }

  /** Logs that a request took too long. */
  timeoutResponse(uri: Uri | null): void {
    this.infoFrom(() => `TIMEOUT: ${uri}`);
  }

  /** Logs a request. */
  xmlHttpChannelRequest(
    verb: string,
    uri: Uri | null,
    id: RequestId,
    attempt: number,
    body: string | null,
  ): void {
    this.infoFrom(() => {
      const shown = this.isRedacting ? (body ? redactForm(body) : null) : body;
      return `XMLHTTP REQ (${id}) [attempt ${attempt}]: ${verb}\n${uri}\n${shown}`;
    });
  }

  /** Logs how far a reply has come. */
  xmlHttpChannelResponseMetaData(
    verb: string,
    uri: Uri | null,
    id: RequestId,
    attempt: number,
    readyState: number,
    status: number,
  ): void {
    this.infoFrom(
      () => `XMLHTTP RESP (${id}) [ attempt ${attempt}]: ${verb}\n${uri}\n${readyState} ${status}`,
    );
  }

  /** Logs a reply's text. */
  xmlHttpChannelResponseText(id: RequestId, text: string | null, remark?: string | null): void {
    this.infoFrom(() => `XMLHTTP TEXT (${id}): ${this.shown(text)}${remark ? ` ${remark}` : ''}`);
  }

  /** What the log may show of a reply. */
  protected shown(reply: string | null): string | null {
    return reply && this.isRedacting ? redactReply(reply) : reply;
  }
}
