/** Writes conformance_proto.txt, the security rules that a project can give the compiler's `--conformance_configs`. */

interface Rule {
  id: string;
  /** One of the compiler's types of rule, or the name of its class for a custom one. */
  check: string;
  message: string;
  values?: string;
  /** Whether a value of an unknown or wider type passes. */
  isLenient?: boolean;
  /** Patterns for generated files that are exempt. */
  exempt?: string[];
}

const WASM_GLUE = '.+_wasm_js_library_generated.js';
const DYNAMIC_WRITE = 'BANNED_PROPERTY_NON_CONSTANT_WRITE';

const prefixed = (prefix: string, names: string): string =>
  names.replace(/^|(?<=; )/g, () => prefix);

const TIMERS = ['setTimeout', 'setInterval', 'requestAnimationFrame']
  .map((name) => `${name}:function(Function, ...?)`)
  .join('; ');

const untypedElement = (name: string): Rule => ({
  id: `untyped${name}`,
  check: 'BanCreateElement',
  message: `Make this element from goog.dom.TagName.${name.toUpperCase()}, so that its type is known and the other rules apply to it.`,
  values: name.toLowerCase(),
});

const RULES: Rule[] = [
  {
    id: 'callee',
    check: 'BANNED_PROPERTY',
    message: 'arguments.callee throws in strict code. Give the function a name.',
    values: 'Arguments.prototype.callee',
  },
  {
    id: 'throwOfNonErrorTypes',
    check: 'BanThrowOfNonErrorTypes',
    message: 'Throw an Error: other values have no stack trace.',
    exempt: [WASM_GLUE],
  },
  {
    id: 'globalVars',
    check: 'BanGlobalVars',
    message: 'This name would be global. Put it in a module or a namespace.',
    values: 'CLOSURE_DEFINES; CLOSURE_UNCOMPILED_DEFINES; CLOSURE_NO_DEPS',
    exempt: ['^Post-'],
  },
  {
    id: 'unknownThis',
    check: 'BanUnknownThis',
    message:
      'The compiler cannot tell what this is here. Use an arrow function, or declare it with @this.',
    exempt: [WASM_GLUE],
  },
  {
    id: 'postMessage',
    check: 'BANNED_PROPERTY_CALL',
    message:
      'A message between windows needs its origin checked on both sides. Use goog.messaging.',
    values: 'Window.prototype.postMessage',
  },
  {
    id: 'eval',
    check: 'BANNED_NAME',
    message: 'This runs text as code. Use JSON.parse for data.',
    values: 'eval; execScript; goog.globalEval',
  },
  {
    id: 'windowEval',
    check: 'BANNED_PROPERTY_CALL',
    message: 'This runs text as code. Use JSON.parse for data.',
    values: prefixed('Window.prototype.', 'eval; execScript'),
  },
  {
    id: 'stringFunctionDefinition',
    check: 'RESTRICTED_NAME_CALL',
    message: 'Text given here runs as code. Pass a function.',
    values: `Function:function(); ${TIMERS}`,
  },
  {
    id: 'windowStringFunctionDefinition',
    check: 'RESTRICTED_METHOD_CALL',
    message: 'Text given here runs as code. Pass a function.',
    values: prefixed('Window.prototype.', TIMERS),
  },
  {
    id: 'innerHtml',
    check: DYNAMIC_WRITE,
    message: 'This parses text as markup. Set textContent, or call goog.dom.safe.setInnerHtml.',
    values: 'Element.prototype.innerHTML',
  },
  {
    id: 'outerHtml',
    check: DYNAMIC_WRITE,
    message: 'This parses text as markup. Call goog.dom.safe.setOuterHtml.',
    values: 'Element.prototype.outerHTML',
  },
  {
    id: 'documentWrite',
    check: 'BANNED_PROPERTY',
    message: 'This parses text as markup. Call goog.dom.safe.documentWrite.',
    values: prefixed('Document.prototype.', 'write; writeln'),
  },
  ...['Script', 'Iframe', 'Frame', 'Object', 'Embed'].map(untypedElement),
  {
    id: 'scriptContentProperty',
    check: 'BANNED_PROPERTY_WRITE',
    message: "A script's text runs as code. Call goog.dom.safe.setScriptContent.",
    values: prefixed('HTMLScriptElement.prototype.', 'innerHTML; text; textContent'),
    isLenient: true,
  },
  {
    id: 'scriptContentMethod',
    check: 'BANNED_PROPERTY',
    message: "A script's text runs as code. Call goog.dom.safe.setScriptContent.",
    values: 'HTMLScriptElement.prototype.appendChild',
    isLenient: true,
  },
  {
    id: 'locationHref',
    check: DYNAMIC_WRITE,
    message: 'A javascript: URL would run here. Call goog.dom.safe.setLocationHref.',
    values: 'Location.prototype.href',
  },
  {
    id: 'location',
    check: DYNAMIC_WRITE,
    message: 'A javascript: URL would run here. Call goog.dom.safe.setLocationHref.',
    values: 'Window.prototype.location',
  },
  {
    id: 'href',
    check: DYNAMIC_WRITE,
    message:
      'A javascript: URL would run from here. Call goog.dom.safe.setAnchorHref or setLinkHrefAndRel.',
    values: 'Element.prototype.href; StyleSheet.prototype.href; CSSImportRule.prototype.href',
  },
  {
    id: 'trustedResourceUrlProperties',
    check: DYNAMIC_WRITE,
    message:
      "What this loads runs with the page's rights. Give goog.dom.safe a TrustedResourceUrl.",
    values:
      'HTMLElement.manifest; HTMLEmbedElement.src; HTMLFrameElement.src; HTMLIFrameElement.src; HTMLLinkElement.rel; HTMLObjectElement.data; HTMLScriptElement.src'.replaceAll(
        '.',
        '.prototype.',
      ),
    isLenient: true,
  },
  {
    id: 'createDom',
    check: 'BanCreateDom',
    message: 'Text in this property can run as code. Give createDom a safe type from goog.html.',
    values:
      'embed.src; frame.src; html.manifest; iframe.src; object.data; script.src; script.text; script.textContent; track.src; *.href; *.innerHTML; *.outerHTML',
  },
];

/** The library is where the safe forms of these operations are implemented. */
const LIBRARY = '(^|.*/)closure/goog/';

function print({id, check, message, values, isLenient, exempt = []}: Rule): string {
  const field = (name: string, value: string) => `${name}: ${JSON.stringify(value)}`;
  const type = check.startsWith('Ban')
    ? [
        'type: CUSTOM',
        field('java_class', `com.google.javascript.jscomp.ConformanceRules$${check}`),
      ]
    : [`type: ${check}`];
  const lines = [
    field('rule_id', `closure:${id}`),
    ...type,
    field('error_message', message),
    ...(values?.split('; ') ?? []).map((value) => field('value', value)),
    ...(isLenient ? ['report_loose_type_violations: false'] : []),
    ...[LIBRARY, ...exempt].map((pattern) => field('allowlist_regexp', pattern)),
  ];
  return `requirement: {\n${lines.map((line) => `  ${line}\n`).join('')}}\n`;
}

export const conformanceRules = (): string =>
  [
    "# Rules for the compiler's --conformance_configs. Generated by the build.\n",
    ...RULES.map(print),
  ].join('\n');
