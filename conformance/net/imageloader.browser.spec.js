import {difference} from '../support/spec.js';
import {next, record} from './helpers.js';
import {tick} from './loading.js';

const {ImageLoader} = goog.net;
describe('goog.net.ImageLoader', () => {
  const watch = (loader) =>
    record(
      loader,
      ['load', 'error'],
      ({type, target}) => `${type} ${target.id} ${target.naturalWidth} ${target.crossOrigin}`,
    );

  it('reports each image that has not been removed, and then completes', async () => {
    const loader = new ImageLoader(document.body);
    const events = watch(loader);
    loader.addImage('a', '/net/image', ImageLoader.CorsRequestType.ANONYMOUS);
    loader.addImage('b', {src: '/net/none'});
    loader.addImage('empty', '');
    for (const id of ['early', 'late']) loader.addImage(id, '/net/image');
    loader.removeImage('early');
    loader.start();
    loader.removeImage('late');
    await next(loader, 'complete');
    expect(events.sort()).toEqual(['error b 0 null', 'load a 3 anonymous']);
  });

  it("completes once if the last image ends within another's event", () => {
    const images = [new Image(), new Image()];
    spyOn(window, 'Image').and.returnValues(...images);
    const loader = new ImageLoader();
    const events = record(loader, ['load', 'complete']);
    loader.listenOnce('load', () => images[1].dispatchEvent(new Event('load')));
    for (const id of 'ab') loader.addImage(id, '/net/image');
    loader.start();
    images[0].dispatchEvent(new Event('load'));
    expect(events).toEqual(['load', 'load', 'complete']);
  });

  it('falls silent when a listener disposes of it', async () => {
    const loader = new ImageLoader();
    const events = record(loader, ['load', 'complete']);
    loader.listen('load', () => loader.dispose());
    for (const id of 'ab') loader.addImage(id, '/net/image');
    loader.start();
    await new Promise((resolve) => loader.addOnDisposeCallback(resolve));
    await tick();
    expect(events).toEqual(['load']);
  });

  difference(
    'user-keys',
    '`ImageLoader` loads an image whose id is `__proto__`',
    async () => {
      const loader = new ImageLoader();
      const events = watch(loader);
      loader.addImage('__proto__', '/net/image');
      loader.start();
      await Promise.race([next(loader, 'load'), next(loader, 'error')]);
      return events;
    },
    {original: ['error src 0 null'], ours: ['load __proto__ 3 null']},
  );

  difference(
    'plain-fault',
    'An image that is added to an `ImageLoader` under the id of one that is loading is not lost',
    async () => {
      const loader = new ImageLoader();
      const events = record(loader, ['complete']);
      loader.addImage('a', '/net/image');
      loader.start();
      loader.addImage('a', '/net/image?new');
      await next(loader, 'load');
      return events;
    },
    {original: ['complete'], ours: []},
  );
});
