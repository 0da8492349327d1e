import {fakeXhr, reply} from '../../net/helpers.js';
import {difference} from '../../support/spec.js';

const {xhr} = goog.labs.net;
const failureOf = (promise) => promise.then(fail, (error) => error);
const typeSent = async (data, headers) =>
  (await xhr.postJson('/net/echo', data, {headers})).headers['content-type'];

describe('goog.labs.net.xhr', () => {
  it('gets text, JSON behind a prefix, a Blob and bytes', async () => {
    const url = reply({body: ')]}[1]'});
    expect([
      await xhr.get(url),
      await xhr.getJson(url, {xssiPrefix: ')]}'}),
      xhr.parseJson('[2]', ')]}'),
    ]).toEqual([')]}[1]', [1], [2]]);
    expect([(await xhr.getBlob(url)).size, [...(await xhr.getBytes(reply({body: 'é'})))]]).toEqual([
      6,
      [195, 169],
    ]);
  });

  it('posts a form unless the headers or the data say otherwise', async () => {
    expect(JSON.parse(await xhr.post('/net/echo', 'a=1')).body).toBe('a=1');
    expect(await typeSent('')).toMatch(/^application\/x-www-form-urlencoded;charset=utf-8$/i);
    expect(await typeSent(new FormData())).toMatch(/^multipart/);
    expect(await typeSent(new Blob([''], {type: 'a/b'}), {'Content-Type': null})).toBe('a/b');
  });

  difference(
    'plain-fault',
    '`goog.labs.net.xhr` heeds a `content-type` header in any case, and adds no second one.',
    async () => (await typeSent(new Blob([]), {'content-type': 'a/b'})).split(',').length,
    {original: 2, ours: 1},
  );

  it('rejects with the status, the time-out or the refusal to open', async () => {
    const errors = await Promise.all(
      [
        xhr.get('/net/none'),
        xhr.get('/net/never?xhr', {timeoutMs: 5}),
        xhr.send('NO GOOD', '/', null),
      ].map(failureOf),
    );
    expect(
      errors.map((error) => [error instanceof xhr.Error, error.name, error.status, error.url]),
    ).toEqual([
      [true, 'XhrHttpError', 404, '/net/none'],
      [true, 'XhrTimeoutError', undefined, '/net/never?xhr'],
      [true, 'XhrError', undefined, '/'],
    ]);
  });

  it('aborts when it is cancelled', async () => {
    const request = fakeXhr({abort: jasmine.createSpy()});
    const text = xhr.get('/', {xmlHttpFactory: {createInstance: () => request}});
    text.cancel();
    expect([(await failureOf(text)).name, request.abort.calls.count()]).toEqual(['cancel', 1]);
  });
});

describe('goog.labs.net.image', () => {
  const {load} = goog.labs.net.image;

  it('loads into a new, a given or a made image, and rejects with null', async () => {
    const [given, made] = [new Image(), new Image()];
    const images = await Promise.all(
      [undefined, given, () => made].map((into) => load('/net/image', into)),
    );
    expect([images[0].width, images[1] === given, images[2] === made]).toEqual([3, true, true]);
    expect(await failureOf(load(goog.html.SafeUrl.sanitize('/net/none')))).toBeNull();
  });
});
