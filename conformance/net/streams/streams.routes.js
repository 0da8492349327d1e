export const routes = {
  /** Sends the hexadecimal `pieces` apart, and then ends, or does what `then` says. Other parameters become headers. */
  '/streams/pieces': async (request, response, {searchParams}) => {
    const {pieces = '', status = 200, then, ...headers} = Object.fromEntries(searchParams);
    response.writeHead(Number(status), headers);
    for (const piece of pieces.split(',')) {
      response.write(Buffer.from(piece, 'hex'));
      await new Promise((resolve) => setTimeout(resolve, 15));
    }
    if (then === 'drop') response.destroy();
    else if (then !== 'stall') response.end();
  },
};
