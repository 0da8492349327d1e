/**
 * @fileoverview Unicode's characters, sorted into categories for a character picker.
 * @provide goog.i18n.CharPickerData = CharPickerData
 */

export {CharPickerData} from './data/_char-picker.js';
