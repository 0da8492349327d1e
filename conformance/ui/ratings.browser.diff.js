import fc from 'fast-check';
import {compareWidgets} from '../support/widgets.js';

describe('goog.ui.Ratings', () => {
  compareWidgets('a rendered one', {
    markup: '<style>span {display: inline-block; width: 20px; height: 20px}</style>',
    create({lib, watch, stage}) {
      const ratings = watch(new lib.ui.Ratings());
      ratings.render(stage);
      return ratings;
    },
    calls: {setSelectedIndex: [fc.integer({min: -2, max: 6})], 'getValue getHighlightedValue': []},
    runs: 3,
    input: {
      targets: 'span',
      keys: ['ArrowLeft', 'ArrowRight', 'Home', 'End', 'Escape', '0', '2', '9'],
    },
  });
});
