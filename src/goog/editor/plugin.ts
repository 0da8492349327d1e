/**
 * @fileoverview The base class of a field's plugins, by the name that programs use.
 * @provide goog.editor.Plugin = Plugin
 */

export {PluginImpl as Plugin} from './plugin_impl.js';
