/** All pages share one clipboard. The first of these has it. */
const waiting = [];

export const routes = {
  '/clipboard/take': (_request, response) => {
    if (waiting.push(response) === 1) response.end();
  },
  '/clipboard/leave': (_request, response) => {
    waiting.shift();
    waiting[0]?.end();
    response.end();
  },
};
