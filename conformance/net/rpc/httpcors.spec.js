import {difference, throws} from '../../support/spec.js';
import {moduleNamed} from '../streams/helpers.js';

describe('goog.net.rpc.HttpCors', () => {
  const cors = moduleNamed('goog.net.rpc.HttpCors');

  it('writes headers as HTTP does, and escapes them on request', () => {
    expect(cors.generateHttpHeadersOverwriteParam({A: 'b c', D: 'é'})).toBe('A:b c\r\nD:é\r\n');
    expect(cors.generateEncodedHttpHeadersOverwriteParam({A: '&'})).toBe('A%3A%26%0D%0A');
  });

  it('appends to a string, sets on a Uri, and leaves both alone without headers', () => {
    const name = cors.HTTP_HEADERS_PARAM_NAME;
    expect(cors.setHttpHeadersWithOverwriteParam('/p?q#f', name, {A: 'b'})).toBe(
      '/p?q&%24httpHeaders=A%3Ab%0D%0A#f',
    );
    const uri = goog.Uri.parse('/p?h=old');
    expect(cors.setHttpHeadersWithOverwriteParam(uri, 'h', {A: 'b'})).toBe(uri);
    expect(uri.getParameterValues('h')).toEqual(['A:b\r\n']);
    expect(cors.setHttpHeadersWithOverwriteParam('/p', name, {})).toBe('/p');
  });

  difference(
    'stricter',
    'HttpCors refuses a header with a line break, which would start another',
    () => cors.generateHttpHeadersOverwriteParam({A: 'b\r\nC:d'}),
    {original: 'A:b\r\nC:d\r\n', ours: throws(Error)},
  );
});
