export const routes = {
  '/history/blank.html': (request, response) => {
    response.setHeader('Content-Type', 'text/html');
    response.end('<!doctype html><input hidden>');
  },
};
