import fc from 'fast-check';
import {compareWidgets} from '../../support/widgets.js';

describe('goog.ui.emoji.EmojiPicker', () => {
  compareWidgets('one that loads late', {
    create({lib, stage, watch}) {
      const picker = watch(new lib.ui.emoji.EmojiPicker('/emoji/face.svg'));
      const sprite = new lib.ui.emoji.SpriteInfo(null, '/emoji/face.svg', 9, 9, 1, 2);
      picker.addEmojiGroup('A', [
        ['/emoji/face.svg', 'a'],
        ['', 'b', sprite],
      ]);
      picker.addEmojiGroup('B', [['', 'c', new lib.ui.emoji.SpriteInfo('c')]]);
      picker.addEmojiGroup('C', [['', 'd', sprite]]);
      picker.setNumColumns(2);
      picker.setDelayedLoad(true);
      picker.render(stage);
      return picker;
    },
    calls: {loadImages: []},
    actions: {turn: [({widget}, index) => widget.getTabPane().setSelectedIndex(index), fc.nat(2)]},
    inspect: ({widget}) => widget.getSelectedEmoji()?.getId(),
    input: {targets: 'td, li', keys: ['ArrowRight', 'Enter'], steps: 15},
    mayAdd: ['alt', 'tabindex', 'id'],
    runs: 5,
    steps: 5,
  });
});
