import {readSources} from '../compiler/inputs.js';
import {writeOutput} from '../files/write.js';
import {collectMessages} from '../messages/collect.js';
import {printXmb} from '../messages/xml.js';
import {entriesOf, withInputs, type EntryOptions} from '../project/entries.js';
import {Project} from '../project/project.js';

export interface MessagesOptions extends EntryOptions {
  translations_project?: string;
}

export function messages(options: MessagesOptions): void {
  const graph = new Project(withInputs(options)).graph();
  const entries = entriesOf(graph, options, true);
  // Single files can be read for their messages although what they require is not at hand.
  const units = entries.length ? graph.resolve(entries) : graph.order(graph.project).units;
  graph.announceFallback(units);
  const found = collectMessages(readSources(units), options.translations_project);
  writeOutput(options.output_file, printXmb(found.flatMap((file) => file.messages)));
}
