import {addFrame, pageRunning, PEER, removeFrames} from '../messaging/peers.js';
import {useFakeClock} from '../support/clock.js';
import {difference} from '../support/spec.js';
import {next, OUTCOMES, record, reply} from './helpers.js';

const {
  CrossDomainRpc,
  ErrorCode,
  IframeIo,
  IframeLoadMonitor,
  MockIFrameIo,
  MultiIframeLoadMonitor,
} = goog.net;
const page = (body) => reply({body, 'Content-Type': 'text/html'});
const ECHO = '/net/echo';

afterEach(removeFrames);

describe('goog.net.IframeIo', () => {
  let io;
  beforeEach(() => (io = new IframeIo()));
  afterEach(() => io.dispose());

  function formOf(html) {
    const form = Object.assign(document.createElement('form'), {method: 'POST', action: ECHO});
    form.innerHTML = html;
    return form;
  }

  it("GETs with its URL's query, gives the response, and leaves no iframe or history", async () => {
    const [seen, entries] = [record(io, OUTCOMES), history.length];
    io.listen('complete', () => seen.push(io.getResponseXml().body.firstChild.localName));
    io.send(page('<b>[1]</b>'));
    expect(() => io.send('/')).toThrowError(/already active/);
    await next(io, 'ready');
    expect(seen).toEqual(['complete', 'b', 'success', 'ready']);
    expect([io.getResponseHtml(), io.getResponseText(), io.getResponseJson()]).toEqual([
      '<b>[1]</b>',
      '[1]',
      [1],
    ]);
    expect([io.isActive(), io.isComplete(), io.isSuccess(), io.getLastUri().getPath()]).toEqual([
      false,
      true,
      true,
      '/net/reply',
    ]);
    expect([frames.length, history.length, IframeIo.TEST_ONLY.getForm().length]).toEqual([
      0,
      entries,
      0,
    ]);
  });

  it('POSTs data, through an instance of its own', async () => {
    const request = await new Promise((resolve) =>
      IframeIo.send(ECHO, ({target}) => resolve(target.getResponseJson()), 'post', true, {
        a: ['é', 2],
        b: '"&',
      }),
    );
    expect([request.method, request.body]).toEqual(['POST', 'a=%C3%A9&a=2&b=%22%26']);
  });

  it('sends a form as the user left it, with its file', async () => {
    const form = formOf(
      '<textarea name=t>old</textarea><select name=s><option>1<option>2</select><input type=file name=f>',
    );
    const chosen = new DataTransfer();
    chosen.items.add(new File(['bytes'], 'a.txt'));
    [form.enctype, form.t.value, form.s.value, form.f.files] = [
      'multipart/form-data',
      'new',
      '2',
      chosen.files,
    ];
    io.sendFromForm(form);
    await next(io, 'ready');
    expect(io.getResponseJson().body).toMatch(/"t"\s+new\s.*"s"\s+2\s.*a\.txt.*bytes/s);
  });

  it('aborts a request when it is disposed of', () => {
    const seen = record(io, OUTCOMES);
    io.sendFromForm(formOf(''), undefined, true);
    expect(io.getLastUri().getParameterValue('zx')).toBeTruthy();
    expect(() => io.sendFromForm(formOf(''))).toThrowError(/already active/);
    io.dispose();
    expect(seen).toEqual(['abort', 'ready']);
  });

  difference(
    'user-keys',
    '`IframeIo` sends a form that has a field named `submit`.',
    async () => {
      const ready = next(io, 'ready');
      io.sendFromForm(formOf('<input name=submit value=1>'));
      await ready;
      return io.getLastError();
    },
    {original: 'File not found', ours: 'No Error'},
  );

  it("fails on another origin's response, and on the checker's objection", async () => {
    io.send(PEER + page('far'));
    await next(io, 'ready');
    expect(io.getLastErrorCode()).toBe(ErrorCode.ACCESS_DENIED);
    const checker = (doc) => ({text: doc.body.textContent});
    io.dispose();
    io = new IframeIo();
    io.setErrorChecker(checker);
    io.send(page('no'));
    await next(io, 'error');
    expect([io.getLastErrorCode(), io.getLastCustomError(), io.getErrorChecker()]).toEqual([
      ErrorCode.CUSTOM_ERROR,
      {text: 'no'},
      checker,
    ]);
  });

  it('passes on data as the response runs, also if its end is ignored, until it is aborted', async () => {
    window.pass = IframeIo.handleIncrementalData;
    const seen = record(io, OUTCOMES);
    io.setIgnoreResponse(true);
    io.send(page('<script>parent.parent.pass(window, 5)</script>'));
    expect((await next(io, 'incrementaldata')).data).toBe(5);
    const {name, contentWindow} = io.getRequestIframe();
    expect(
      IframeIo.getIframeByName(name.replace('_inner', '')) === contentWindow.parent,
    ).toBeTrue();
    io.abort();
    expect([seen, io.isIgnoringResponse(), io.getLastErrorCode()]).toEqual([
      ['abort', 'ready'],
      true,
      ErrorCode.ABORT,
    ]);
  });

  difference(
    'plain-fault',
    'A request that an `IframeIo` is given on `COMPLETE` keeps its iframe.',
    async () => {
      io.listenOnce('complete', () => io.send(page('second')));
      io.send(page('first'));
      await next(io, 'ready');
      const isKept = !!io.getRequestIframe();
      // The original cannot abort a request whose iframe it has dropped.
      if (!isKept) io = new IframeIo();
      return isKept;
    },
    {original: false, ours: true},
  );
});

describe('goog.net.MockIFrameIo', () => {
  it('notes its calls, and fires what it is told to', () => {
    const calls = [];
    const io = new MockIFrameIo({enqueue: (call) => calls.push(call)});
    const seen = record(io, [...OUTCOMES, 'incrementaldata']);
    io.send('/a', 'POST', true, 1);
    expect(() => io.sendFromForm('form')).toThrowError(/already active/);
    io.simulateIncrementalData({});
    io.simulateDone(ErrorCode.TIMEOUT);
    expect([io.isActive(), io.isComplete(), io.isSuccess(), io.getLastErrorCode()]).toEqual([
      true,
      true,
      false,
      ErrorCode.HTTP_ERROR,
    ]);
    io.abort();
    io.setErrorChecker(Boolean);
    expect(calls).toEqual([
      ['s', '/a', 'POST', true, 1],
      ['a', undefined],
    ]);
    expect(seen).toEqual(['incrementaldata', 'error', 'complete', 'abort', 'ready']);
    expect([
      io.getLastError(),
      io.getResponseText(),
      io.getLastUri(),
      io.getLastCustomError(),
      io.getErrorChecker(),
    ]).toEqual(['Request was aborted', '', null, null, Boolean]);
    expect(() => io.getResponseJson()).toThrowError(SyntaxError);
  });
});

describe('goog.net.IframeLoadMonitor and MultiIframeLoadMonitor', () => {
  it('waits for content only if told to', async () => {
    const frame = addFrame(page('text'));
    const [hasty, patient] = [new IframeLoadMonitor(frame), new IframeLoadMonitor(frame, true)];
    expect([hasty.isLoaded(), patient.isLoaded(), patient.getIframe()]).toEqual([
      true,
      false,
      frame,
    ]);
    await next(patient, IframeLoadMonitor.LOAD_EVENT);
    expect([patient.isLoaded(), frame.contentDocument.body.textContent]).toEqual([true, 'text']);
  });

  it('calls back after the last iframe, unless it is stopped', async () => {
    const both = [...'ab'].map((text) => addFrame(page(text)));
    new MultiIframeLoadMonitor(both, fail, true).stopMonitoring();
    await new Promise((resolve) => new MultiIframeLoadMonitor(both, resolve, true));
    expect(both.map((frame) => frame.contentDocument.body.textContent)).toEqual(['a', 'b']);
  });
});

describe('goog.net.CrossDomainRpc', () => {
  /** The server's page: it answers with the fields that it was sent. */
  const RESPOND = `() => goog.net.CrossDomainRpc.sendResponse(JSON.stringify(fields), true, fields, 200, '{"a":"é &"}')`;
  const call = (...args) =>
    new Promise((resolve) =>
      CrossDomainRpc.send(args[0], ({target}) => resolve(target), ...args.slice(1)),
    );

  beforeEach(() => {
    CrossDomainRpc.setDebugMode(false);
    CrossDomainRpc.setUseFallBackDummyResource(true);
    CrossDomainRpc.setDummyResourceUri(`${location.origin}/net/image`);
  });

  for (const library of ['original', 'ours']) {
    it(`exchanges fields and a response with a page of another origin that runs ${library}`, async () => {
      const rpc = await call(pageRunning(PEER, library, RESPOND), 'POST', {p: '</é #%'}, {h: 1});
      expect(rpc.getResponseJson()).toEqual({
        'xdpe:request-id': jasmine.stringMatching(/^\d+$/),
        'xdpe:dummy-uri': `${location.origin}/net/image`,
        'xdp:p': '</é #%',
        'xdh:h': '1',
      });
      expect([rpc.isSuccess(), rpc.getResponseHeader('a'), frames.length]).toEqual([
        true,
        'é &',
        0,
      ]);
    });
  }

  it('sends a response through frames of its own', () => {
    CrossDomainRpc.sendResponse(
      'a b',
      false,
      {'xdpe:dummy-uri': `${location.host}/net/image`},
      304,
      '{}',
    );
    expect(
      [...document.querySelectorAll('iframe')].map(({src}) =>
        src.replace(`${location.origin}/net/image`, ''),
      ),
    ).toEqual([
      '#xdrp=1&chunk=a%20b',
      '#xdrp-info=1&n=1&isDataJson=false&status=304&headers=%7B%7D',
    ]);
  });

  it('times out on a page that does not answer', async () => {
    const rpc = await call(PEER + page('silent'));
    expect([rpc.status, rpc.responseText, rpc.getResponseJson()]).toEqual([
      500,
      'response timed out',
      undefined,
    ]);
  });

  describe('with no resource named', () => {
    useFakeClock();

    it("takes one of the page's own, and else /robots.txt", () => {
      function resource() {
        const rpc = new CrossDomainRpc();
        rpc.sendRequest(ECHO);
        const {value} = frames[0].document.forms[0].elements['xdpe:dummy-uri'];
        rpc.reset();
        return value.replace(location.origin, '');
      }
      CrossDomainRpc.setDummyResourceUri('');
      expect(resource()).toBe('/robots.txt');
      const holder = document.body.appendChild(document.createElement('div'));
      holder.innerHTML =
        '<img src="/net/image?a"><img src="/net/image#a"><link rel=stylesheet href="/net/reply">';
      expect(resource()).toBe(goog.userAgent.GECKO ? '/net/reply' : '/net/image');
      holder.remove();
    });
  });

  it('needs a resource to carry the response', () => {
    CrossDomainRpc.setDummyResourceUri('');
    CrossDomainRpc.setUseFallBackDummyResource(false);
    expect(() => CrossDomainRpc.send('/')).toThrowError(/No suitable dummy resource/);
  });
});
