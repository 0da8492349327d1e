export const routes = {
  '/cssom/sheet.css': (request, response) =>
    response.setHeader('Content-Type', 'text/css').end('u { top: 9px; }'),
};
