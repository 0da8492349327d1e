/** Brings the spellings of the tools that we replace to the one that the parser knows. */
import type {Command} from 'commander';

/** Other tools' names for our flags. */
const SYNONYMS = new Map([
  ['--js_output_file', '--output_file'],
  ['--entry_point', '--namespace'],
  ['--closure_entry_point', '--namespace'],
  ['--translations_file', '--translations'],
  ['--dir', '--root'],
]);

/** The compiler's flags that need no value, so that a file after one is not taken for its value. */
const COMPILER_SWITCH =
  /^--(debug|third_party|checks_only|generate_exports|emit_use_strict|strict_mode_input|use_types_for_optimization|assume_\w+|process_\w+|rewrite_polyfills|isolate_polyfills|inject_libraries|export_local_property_definitions|source_map_include_content|apply_input_source_maps|parse_inline_source_maps|allow_dynamic_import|angular_pass|print_\w+|preserve_\w+|warnings_as_errors)$/;

const isBoolean = (word: string | undefined): boolean => word === 'true' || word === 'false';

/**
 * Rewrites `words` for `command`: dashes for underscores, `--switch=false`, and, if it has
 * `--compiler_flags` and `passesThrough`, every unknown flag as a value of that.
 */
export function normalize(words: string[], command: Command, passesThrough: boolean): string[] {
  const result: string[] = [];
  const optionFor = (flag: string) =>
    command.options.find(({long, short}) => long === flag || short === flag);
  for (let at = 0; at < words.length; at++) {
    const word = words[at];
    if (word === '--') return [...result, ...words.slice(at)];
    const [, spelled, inline] = /^(--?[a-z][\w-]*)(?:=(.*))?$/is.exec(word) ?? [];
    if (!spelled || spelled === '--help' || spelled === '-h') {
      result.push(word);
      continue;
    }
    const underscored = spelled.replace(/(?<=\w)-/g, '_').replace(/^--no_/, '--no-');
    const flag = SYNONYMS.get(underscored) ?? underscored;
    const option = optionFor(flag);
    const next = words[at + 1] as string | undefined;
    const isSwitch = option ? !option.required : COMPILER_SWITCH.test(flag);
    const takesNext =
      inline === undefined &&
      (isSwitch ? isBoolean(next) : next !== undefined && (!!option || !next.startsWith('-')));
    const value = takesNext ? words[++at] : inline;

    if (flag === '--js' && value) result.push(value);
    else if (option?.required) result.push(flag, ...(value === undefined ? [] : [value]));
    else if (option && value === 'false')
      result.push(...(optionFor(`--no-${flag.slice(2)}`) ? [`--no-${flag.slice(2)}`] : []));
    else if (option || !passesThrough) result.push(flag);
    else
      result.push(
        '--compiler_flags',
        value === undefined ? flag : `${flag}${flag.startsWith('--') ? '=' : ' '}${value}`,
      );
  }
  return result;
}
