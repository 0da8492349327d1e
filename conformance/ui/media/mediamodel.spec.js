const {MediaModel, YoutubeModel} = goog.ui.media;
const {Category, Credit, Player, SubTitle, Thumbnail} = MediaModel;

/** Expects these values from the getters, and that each setter then changes its own and chains. */
function expectProperties(object, values) {
  for (const [name, value] of Object.entries(values)) {
    expect(object[`get${name}`]()).withContext(name).toEqual(value);
    expect(object[`set${name}`](name)).toBe(object);
    expect(object[`get${name}`]()).toBe(name);
  }
}

describe('goog.ui.media.MediaModel', () => {
  it('holds what it is given', () => {
    expectProperties(
      new MediaModel('u', 'c', 'd', MediaModel.MimeType.GIF, MediaModel.Medium.IMAGE, 1, 2, 3),
      {
        ...{Url: 'u', Caption: 'c', Description: 'd', Type: 'image/gif', Medium: 'image'},
        ...{Duration: 1, Width: 2, Height: 3, Player: undefined},
        ...{Thumbnails: [], Categories: [], Credits: [], SubTitles: []},
      },
    );
    expectProperties(new Thumbnail('u'), {Url: 'u', Size: null});
    expectProperties(new Category('s', 'v'), {Scheme: 's', Value: 'v', Label: ''});
    expectProperties(new SubTitle('h', 'en', 't'), {Href: 'h', Lang: 'en', Type: 't'});
    expectProperties(new Credit('v', Credit.Role.OWNER, Credit.Scheme.YAHOO), {
      Value: 'v',
      Role: 'owner',
      Scheme: 'urn:yvs',
    });
  });

  it('keeps the address of a player as a trusted one', () => {
    const url = goog.html.TrustedResourceUrl.fromConstant(goog.string.Const.from('/play'));
    const player = new Player(null, {a: 1}).setUrl(url);
    expect([player.getUrl(), player.getTrustedResourceUrl()]).toEqual(['/play', url]);
    expectProperties(player, {Vars: {a: 1}, Size: null});
  });

  it('finds a category by its scheme, and credits by their role', () => {
    const categories = [null, new Category('a', '1'), new Category('a', '2')];
    const credits = [new Credit('x', 'owner'), new Credit('y'), new Credit('z', 'owner')];
    const model = new MediaModel().setCategories(categories).setCredits(credits);
    expect(model.findCategoryWithScheme('a')).toBe(categories[1]);
    expect(model.findCategoryWithScheme('b')).toBeNull();
    expect(model.findCreditsWithRole('owner')).toEqual([credits[0], credits[2]]);
  });
});

describe('goog.ui.media.YoutubeModel', () => {
  it('builds the addresses of a video', () => {
    const model = new YoutubeModel('a_1', 'c');
    expect([model.getUrl(), model.getThumbnails()[0].getUrl(), model.getPlayer().getUrl()]).toEqual(
      [
        'https://www.youtube.com/watch?v=a_1',
        'https://i.ytimg.com/vi/a_1/default.jpg',
        'https://www.youtube.com/v/a_1&hl=en&fs=1&autoplay=1',
      ],
    );
    expect(YoutubeModel.buildUrl('a&b')).toMatch(/=a%26b$/);
  });

  it('finds the id in the path, the query or the fragment', () => {
    for (const url of [
      'http://youtu.be/x-1?t=3',
      'https://www.youtube-nocookie.com/embed/x-1',
      'HTTPS://m.youtube.com/watch?a=b&amp;v=x-1&c=d#v=other',
      'https://youtube.com/watch#!a=b&v=x-1',
    ])
      expect(YoutubeModel.newInstance(url).getVideoId()).withContext(url).toBe('x-1');
    expect(() => YoutubeModel.newInstance('https://example.com/watch?v=1')).toThrowError(
      /failed to parse/,
    );
  });
});
