export const routes = {
  '/emoji/face.svg': (request, response) =>
    response
      .setHeader('Content-Type', 'image/svg+xml')
      .end('<svg xmlns="http://www.w3.org/2000/svg" width="12" height="14"/>'),
};
