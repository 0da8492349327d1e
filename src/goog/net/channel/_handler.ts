/** @fileoverview The callbacks that the handlers of both channel families have. */

import type {Uri} from '../../uri/uri.js';
import type {QueuedMap} from './_maps.js';

/** Is told what happens on a channel of type `C`, whose errors are `E`. Subclasses override what they need. */
export class SessionHandler<C, E> {
  /** Asked before each request. Anything but `OK` closes the channel with that error. */
  okToMakeRequest(channel: C): E {
    const ok: any = 0;
    return ok;
  }

  /** The handshake has succeeded. */
  channelOpened(channel: C): void {}

  /** A message has come. */
  channelHandleArray(channel: C, message: any): void {}

  /** The channel has failed. `channelClosed` follows. */
  channelError(channel: C, error: E): void {}

  /** The channel has closed. The messages in `pending` may have arrived, and those in `unsent` have not. */
  channelClosed(channel: C, pending?: QueuedMap[] | null, unsent?: QueuedMap[] | null): void {}

  /** Query parameters for each request. */
  getAdditionalParams(channel: C): object {
    return {};
  }

  /** The image by which to tell, after a failure, whether there is a network. Null for one at google.com. */
  getNetworkTestImageUri(channel: C): Uri | null {
    return null;
  }

  /** Tells whether the user is there. If not, the channel waits longer between retries. */
  isActive(channel: C): boolean {
    return true;
  }

  /** A message could not be written, and the server has been sent a mark in its place. */
  badMapError(channel: C, map: object | null): void {}

  /** The subdomain to listen on, given the server's choice. */
  correctHostPrefix(serverHostPrefix: string | null): string | null {
    return serverHostPrefix;
  }

  /**
   * If set, it is given the messages of each frame together, in place of `channelHandleArray`.
   * @closure type {?function(C, !Array<?>)}
   */
  channelHandleMultipleArrays?(channel: C, messages: any[]): void;
}

// On the prototype, so that it does not hide a subclass's method.
const defaults: any = SessionHandler.prototype;
defaults.channelHandleMultipleArrays = null;
