export const routes = {
  /** Names the code point that is asked for, or for a packed list U+0041. */
  '/i18n/names': (request, response, {searchParams}) => {
    const code = searchParams.get('c') ?? '41';
    response.end(
      JSON.stringify(code === '3f' ? {} : {[code]: {name: `${searchParams.get('p')} of ${code}`}}),
    );
  },
};
