/** A page whose runner has finished, with one test that passes or fails. */
const page = (passes) => (request, response) =>
  response.setHeader('Content-Type', 'text/html').end(`<script>G_testRunner = {
    isInitialized: () => true,
    isFinished: () => true,
    isSuccess: () => ${passes},
    getReport: (verbose) => '<b>${passes}</b>\\n' + verbose,
    getTestResults: () => ({testIt: []}),
    getRunTime: () => 5,
    getNumFilesLoaded: () => ${passes ? 3 : 30},
  }</script>`);

export const routes = {'/multi/pass.html': page(true), '/multi/fail.html': page(false)};
