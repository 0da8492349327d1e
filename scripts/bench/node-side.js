// A child process that holds one side of one workload, and takes a turn for each message.
import {createRequire} from 'node:module';
import {prepare} from './measure.js';

const [library, group, name, scale] = process.argv.slice(2);
const {namespaces, workloads} = await import(`./workloads/${group}.js`);
if (library) {
  // Production settings, as a shipped program has.
  globalThis.CLOSURE_UNCOMPILED_DEFINES = {'goog.DEBUG': false};
  createRequire(import.meta.url)(library);
  for (const namespace of namespaces) goog.require(namespace);
}
const {turn, result} = await prepare(workloads[name], library ? goog : null, Number(scale));
process.on('message', async () =>
  process.send({ms: await turn(), peakKb: process.resourceUsage().maxRSS}),
);
process.send({result});
