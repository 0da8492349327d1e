import {useFakeClock} from '../support/clock.js';
import {difference} from '../support/spec.js';

const {SpellCheck} = goog.spell;
const {VALID, INVALID, IGNORED, UNKNOWN} = SpellCheck.WordStatus;

let languages = 0;

/** A checker of a new language, whose lookups wait in `asked` until `answer`. */
function newChecker() {
  const scene = {asked: [], heard: [], checker: new SpellCheck(undefined, `x${languages++}`)};
  scene.checker.setLookupFunction((words, checker, callback) => {
    scene.asked.push(words);
    scene.answer = (rows) => callback.call(checker, rows);
  });
  for (const type of Object.values(SpellCheck.EventType))
    scene.checker.listen(type, (event) =>
      scene.heard.push(event.word ? `${event.word}=${event.status}` : type),
    );
  return scene;
}

describe('goog.spell.SpellCheck', () => {
  const tick = useFakeClock();

  it('looks up the new words of a text at once, and each only once', () => {
    const scene = newChecker();
    scene.checker.checkBlock("it's [teh]-teh\xa0é");
    scene.answer([
      ["it's", VALID],
      ['teh', INVALID, ['the']],
      ['é', VALID, ['no']],
    ]);
    scene.checker.checkBlock('teh');
    expect(scene.asked).toEqual([["it's", 'teh', 'é']]);
    expect(scene.heard).toEqual(["it's=1", 'teh=2', 'é=1', 'ready', 'ready']);
    expect(['teh', 'é'].map((word) => scene.checker.getSuggestions(word))).toEqual([['the'], []]);
  });

  it('gathers single words for 100 ms, and runs one lookup at a time', () => {
    const scene = newChecker();
    expect(scene.checker.checkWord('a')).toBe(UNKNOWN);
    tick(99);
    scene.checker.getSuggestions('b');
    scene.checker.processPending();
    tick(1);
    scene.checker.checkWord('c');
    tick(500);
    expect(scene.asked).toEqual([['a', 'b']]);
    scene.answer([
      ['a', VALID],
      ['b', VALID],
    ]);
    tick(100);
    expect([scene.asked[1], scene.heard.includes('ready')]).toEqual([['c'], false]);
  });

  it('reports a failed lookup, and asks again on request', () => {
    const scene = newChecker();
    scene.checker.checkBlock('a');
    scene.answer(null);
    tick(500);
    expect([scene.heard, scene.asked.length]).toEqual([['error'], 1]);
    scene.checker.processPending();
    expect(scene.asked).toEqual([['a'], ['a']]);
    expect(() => new SpellCheck().checkBlock('a')).toThrowError(/No lookup function/);
  });

  it('shares its verdicts with the other checkers of its language', () => {
    const [first, second] = [newChecker().checker, newChecker().checker];
    first.setWordStatus('goog', IGNORED);
    expect(second.checkWord('goog')).toBe(UNKNOWN);
    second.setLanguage(first.getLanguage());
    expect([second.checkWord('goog'), second.checkWord('')]).toEqual([IGNORED, INVALID]);
  });

  difference(
    'user-keys',
    '`goog.spell.SpellCheck` looks up the word `constructor`.',
    () => newChecker().checker.checkWord('constructor'),
    {original: undefined, ours: 0},
  );

  difference(
    'plain-fault',
    'A `goog.spell.SpellCheck` starts no lookup once it has been disposed of.',
    () => {
      const {checker, asked} = newChecker();
      checker.checkWord('late');
      checker.dispose();
      tick(100);
      return asked.length;
    },
    {original: 1, ours: 0},
  );
});
