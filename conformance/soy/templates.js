import {ordain} from './ordain.js';

export const html = (content, extras) => ordain('SanitizedHtml', content, extras);
export const greeting = ({name = 'nobody'}, injected) =>
  html(`<b>${name}${injected?.mark ?? ''}</b>`);
