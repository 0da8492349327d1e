import {difference} from '../support/spec.js';
import {click, eventsOf, hover, itPassesAxe, press, useStage} from '../support/widgets.js';

const {Ratings} = goog.ui;
const stage = useStage();
beforeEach(
  () =>
    void stage.add(
      '<style>.goog-ratings-star {display: inline-block; width: 20px; height: 20px}</style>',
    ),
);

const starsOf = (ratings) => [...ratings.getElement().children];
const litOf = (ratings) =>
  starsOf(ratings)
    .map(({className}) => (/-on\b/.test(className) ? '*' : '.'))
    .join('');
const SELECT = '<div><select><option>Poor<option selected>Fair<option>Good</select></div>';

describe('goog.ui.Ratings', () => {
  it('has a star for each rating, and hands the choice to a field', () => {
    const ratings = new Ratings();
    expect(ratings.getRatings()).toEqual(['1', '2', '3', '4', '5']);
    ratings.setRatings(['a', 'b', '<c>']);
    stage.render(ratings).setAttachedFormField(stage.add('<input>'));
    ratings.setSelectedIndex(9);
    expect([ratings.getValue(), ratings.getAttachedFormField().value]).toEqual(['<c>', '<c>']);
    expect(
      starsOf(ratings).map(({className}) => className.replaceAll('goog-ratings-', '')),
    ).toEqual(['star firststar-on enabled', 'star midstar-on enabled', 'star laststar-on enabled']);
  });

  it('stands in for a select', () => {
    const ratings = stage.decorate(new Ratings(), SELECT);
    const select = ratings.getElement().nextSibling;
    expect([ratings.getValue(), litOf(ratings), select.style.display]).toEqual([
      'Fair',
      '**.',
      'none',
    ]);
    ratings.setSelectedIndex(0);
    expect(select.value).toBe('Poor');
    expect(() => new Ratings().decorate(stage.add('<p></p>'))).toThrowError(/select/);
  });

  it('previews under the mouse, and selects on a click while enabled', async () => {
    const ratings = stage.render(new Ratings());
    const events = eventsOf(ratings, Ratings.EventType);
    await hover(starsOf(ratings)[3]);
    expect([litOf(ratings), ratings.getHighlightedIndex(), ratings.getHighlightedValue()]).toEqual([
      '****.',
      3,
      '4',
    ]);
    await click(starsOf(ratings)[3]);
    ratings.setEnabled(false);
    await click(starsOf(ratings)[0]);
    expect([ratings.getSelectedIndex(), events]).toEqual([
      3,
      ['highlightchange', 'highlight', 'change', 'highlightchange', 'unhighlight'],
    ]);
    await hover([600, 600]);
  });

  it('takes digits, arrows, Home, End and Escape', async () => {
    const ratings = stage.render(new Ratings());
    const values = [];
    ratings.listen('change', () => void values.push(ratings.getValue()));
    ratings.getElement().focus();
    await press('3', 'ArrowRight', 'Home', 'End', 'ArrowLeft', 'Escape');
    expect(values).toEqual(['3', '4', '1', '5', '4', null]);
  });

  difference(
    'accessibility',
    '`goog.ui.Ratings` gives its index as `aria-valuenow` and its rating as `aria-valuetext`, and mirrors the arrows from right to left.',
    async () => {
      stage.element.dir = 'rtl';
      const element = stage.decorate(new Ratings(), SELECT).getElement();
      element.focus();
      await press('ArrowLeft');
      return [element.ariaValueNow, element.ariaValueText];
    },
    {original: ['Poor', null], ours: ['2', 'Good']},
  );

  difference(
    'plain-fault',
    'The stars of `goog.ui.Ratings` look enabled as soon as it is enabled again.',
    () => {
      const ratings = stage.render(new Ratings());
      ratings.setEnabled(false);
      ratings.setEnabled(true);
      return starsOf(ratings)[0].classList[2];
    },
    {original: 'goog-ratings-disabled', ours: 'goog-ratings-enabled'},
  );

  difference(
    'shared-state',
    'Disposing of `goog.ui.Ratings` leaves alone the array that it was given.',
    () => {
      const names = ['a'];
      new Ratings(names).dispose();
      return names;
    },
    {original: [], ours: ['a']},
  );

  difference(
    'plain-fault',
    '`goog.ui.Ratings` decorates an element whose `select` is inside another.',
    () => stage.decorate(new Ratings(), `<div>${SELECT}</div>`).getValue(),
    {original: {thrown: jasmine.any(DOMException)}, ours: 'Fair'},
  );

  itPassesAxe(
    'is accessible with a name',
    () => void (stage.render(new Ratings()).getElement().ariaLabel = 'Quality'),
  );
});
