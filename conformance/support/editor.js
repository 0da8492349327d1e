// The harness for specs of the editor. In *marked* markup, `|` is the caret, and `[` and `]` are the
// anchor and the focus of a selection.
export {compareEditors, turnTo} from './editor/compare.js';
export {fieldKindsOf, openField, useFields} from './editor/fields.js';
export {compose, paste, type} from './editor/input.js';
export {marked, setMarked} from './editor/marks.js';
export {press} from './widgets/input.js';
