import {describeConversation} from './conversation.js';

// The original's transport finds its channels through the global name.
globalThis.goog = original;

describe('goog.net.xpc, with ours inside the original', () =>
  describeConversation(original, 'ours'));
