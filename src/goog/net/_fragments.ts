/**
 * @fileoverview How a `CrossDomainRpc` response crosses origins. The responding page adds iframes
 * that show some resource of the caller's origin, so that the caller may read their URLs. Each but
 * the last has a piece of the escaped text in its fragment, and the last describes the response.
 */

const PIECE = 'xdrp=1&chunk=';
const SUMMARY = 'xdrp-info=1&';
/** Of a whole URL. */
const MAX_LENGTH = 2 ** 20 - 1;

export interface Reply {
  text: string;
  isJson: boolean;
  status: number;
  /** As JSON. */
  headers: string;
}

export function writeReply(resource: string, {text, isJson, status, headers}: Reply): void {
  // Browsers do not load a frame that differs from its ancestor in the fragment alone.
  const start = resource + (resource === document.referrer.replace(/[?#].*/, '') ? '?' : '#');
  const addFrame = (payload: string) => {
    const frame = document.createElement('iframe') as HTMLIFrameElement;
    frame.src = start + payload;
    document.body.appendChild(frame);
  };
  const escaped = encodeURIComponent(text);
  const size = MAX_LENGTH - start.length - PIECE.length;
  if (size < 1) throw new Error('The dummy resource has too long a URL to carry a response.');
  const count = Math.ceil(escaped.length / size);
  for (let at = 0; at < count; at++) addFrame(PIECE + escaped.slice(at * size, (at + 1) * size));
  addFrame(
    `${SUMMARY}n=${count}&isDataJson=${isJson}&status=${status}&headers=${encodeURIComponent(headers)}`,
  );
}

/** What follows `marker` in the URL of `frame`. Null if that frame is not ours to read yet. */
function payloadOf(frame: Window, marker: string): string | null {
  try {
    const {href} = frame.location;
    const start = href.indexOf(marker);
    return /[?#]/.test(href.charAt(start - 1)) ? href.slice(start + marker.length) : null;
  } catch {
    return null;
  }
}

/** The response in the frames of `responder`, once all of it is there. */
export function readReply(responder: Window): Reply | null {
  const summary = responder.length ? payloadOf(responder[responder.length - 1], SUMMARY) : null;
  if (summary === null) return null;
  const fields = new URLSearchParams(summary);
  let escaped = '';
  for (let at = 0; at < Number(fields.get('n')); at++) {
    const piece = at < responder.length ? payloadOf(responder[at], PIECE) : null;
    if (piece === null) return null;
    escaped += piece;
  }
  return {
    text: decodeURIComponent(escaped),
    isJson: fields.get('isDataJson') === 'true',
    status: Number(fields.get('status')),
    headers: fields.get('headers')!,
  };
}

/** Tells whether `view` only shows a page in order to carry a response. */
export function isCarrier(view: Window): boolean {
  return (
    view.parent !== view &&
    [view.location.hash, view.location.search].some((part) => /^.xdrp/.test(part))
  );
}
