/**
 * @fileoverview What a BrowserChannel's requests show about the way to the server.
 * @provide goog.net.browserchannelinternal.ServerReachability = ServerReachability
 */

export {ServerReachability} from './channel/_events.js';
