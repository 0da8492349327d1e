import {INTERNAL} from './site.js';

export const CLIENT_PATH = `${INTERNAL}client.js`;
export const EVENTS_PATH = `${INTERNAL}events`;

/** Runs in the page, so it may use nothing from this file. */
function client(eventsPath: string, problems: string): void {
  const events = new EventSource(eventsPath);
  events.onmessage = () => location.reload();
  // An open stream would use up one of the six connections that a browser allows a host.
  addEventListener('pagehide', () => events.close());
  if (!problems) return;
  const panel = document.createElement('pre');
  panel.id = 'reclosure-problems';
  panel.setAttribute('role', 'alert');
  panel.style.cssText =
    'position:fixed;inset:auto 0 0;z-index:2147483647;max-height:60vh;margin:0;padding:16px;overflow:auto;' +
    'background:#2b0b0e;color:#ffd7d9;border-top:3px solid #e5484d;font:14px/1.5 monospace;white-space:pre-wrap';
  panel.textContent = problems;
  document.documentElement.append(panel);
}

/** The script that reloads a page on a change, and shows `problems` in it. */
export const clientScript = (problems: string): string =>
  `(${client.toString()})(${JSON.stringify(EVENTS_PATH)}, ${JSON.stringify(problems)});\n`;

/** `html` with a tag for the client script at its end, where a browser takes it into the body. */
export function withClient(html: string): string {
  const nonce = /<script[^>]*\snonce=["']?([\w+/=-]+)/i.exec(html)?.[1];
  return `${html}\n<script src="${CLIENT_PATH}"${nonce ? ` nonce="${nonce}"` : ''}></script>\n`;
}
