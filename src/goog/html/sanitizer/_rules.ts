/** @fileoverview What a sanitizer allows. A builder fills this in, and hands it over once. */

import {AssertionError} from '../../asserts/asserts.js';
import {SafeUrl} from '../safeurl.js';
import {
  chain,
  forTokens,
  forUrls,
  keepFragment,
  keepPlainTarget,
  keepTrimmed,
  keyOf,
  refuse,
  type HtmlSanitizerPolicy,
  type HtmlSanitizerUrlPolicy,
} from './_policies.js';
import {copyOf, type Table} from './_table.js';
import {AllowedAttributes, SanitizedAttributeAllowlist} from './attributeallowlists.js';
import {TagBlacklist} from './tagblacklist.js';
import {TagWhitelist} from './tagwhitelist.js';

/** Starts the attributes that only the sanitizer may write. */
export const RESERVED_PREFIX = 'data-sanitizer-';

/** As a container's id, asks for a new random one for each result. */
export const RANDOM_CONTAINER = '*';

/** Names with a hyphen that belong to SVG and MathML. */
const RESERVED_TAG =
  /^(ANNOTATION-XML|COLOR-PROFILE|FONT-FACE(-SRC|-URI|-FORMAT|-NAME)?|MISSING-GLYPH)$/;

export class Rules {
  keptTags: Table = copyOf(TagWhitelist);
  droppedTags: Table = copyOf(TagBlacklist);
  customTags: string[] = [];
  dataAttributes: string[] = [];
  /** By `keyOf`. */
  policies: {[key: string]: HtmlSanitizerPolicy} = {};
  /** The keys whose policy is the caller's alone. */
  unguarded: Table = {};
  linkPolicy: HtmlSanitizerUrlPolicy = (url) => SafeUrl.sanitize(url);
  requestPolicy: HtmlSanitizerUrlPolicy = refuse;
  namePolicy: HtmlSanitizerPolicy = refuse;
  tokenPolicy: HtmlSanitizerPolicy = refuse;
  /** Makes the policy for `style` from the one for requests. Null while styles are refused. */
  makeStylePolicy: ((urlPolicy: HtmlSanitizerUrlPolicy) => HtmlSanitizerPolicy) | null = null;
  /** Rewrites the markup before it is sanitized. */
  inliner: ((html: string) => string) | null = null;
  containerId: string | null = null;
  notesOriginalTags: boolean = false;
  private isFinished: boolean = false;

  constructor() {
    [AllowedAttributes, SanitizedAttributeAllowlist].forEach((table) => {
      for (const key in table) this.policies[key.toLowerCase()] = keepTrimmed;
    });
  }

  /** Allows an attribute with no check but `policy`. */
  trust(tag: string, attribute: string, policy?: HtmlSanitizerPolicy | null): void {
    this.policies[keyOf(tag, attribute)] = policy || keepTrimmed;
    this.unguarded[keyOf(tag, attribute)] = true;
  }

  /** The finished rules, which later calls on the builder do not reach. */
  finish(): Rules {
    if (this.isFinished) throw new Error('HtmlSanitizer.Builder.build() can only be used once.');
    this.isFinished = true;
    const rules = new Rules();
    rules.keptTags = this.finalTags();
    rules.droppedTags = copyOf(this.droppedTags);
    rules.policies = this.finalPolicies();
    rules.requestPolicy = this.requestPolicy;
    rules.inliner = this.inliner;
    rules.containerId = this.containerId;
    rules.notesOriginalTags = this.notesOriginalTags;
    return rules;
  }

  private finalTags(): Table {
    const tags = copyOf(this.keptTags);
    this.customTags.forEach((tag) => {
      if (tag.indexOf('-') < 0 || RESERVED_TAG.test(tag))
        throw new AssertionError('Only valid custom element tag names allowed, got: %s.', [tag]);
      tags[tag] = true;
    });
    return tags;
  }

  private finalPolicies(): {[key: string]: HtmlSanitizerPolicy} {
    const policies = copyOf(this.policies);
    const guard = (keys: string, policy: HtmlSanitizerPolicy): void =>
      keys.split(',').forEach((key) => {
        if (policies[key] && !this.unguarded[key]) policies[key] = chain(policies[key], policy);
      });
    guard('* action,* cite,* href', forUrls(this.linkPolicy));
    guard('* longdesc,* src,link href', forUrls(this.requestPolicy));
    guard('* for,* headers,* name', this.namePolicy);
    guard('* id', this.tokenPolicy);
    guard('* class', forTokens(this.tokenPolicy));
    guard('* usemap', keepFragment);
    guard('a target', keepPlainTarget);
    guard('* style', this.makeStylePolicy ? this.makeStylePolicy(this.requestPolicy) : refuse);
    this.dataAttributes.forEach((name) => {
      if (name.indexOf('data-') !== 0)
        throw new AssertionError('Only "data-" attributes allowed, got: %s.', [name]);
      if (name.indexOf(RESERVED_PREFIX) === 0)
        throw new AssertionError('Attributes with "%s" prefix are not allowed, got: %s.', [
          RESERVED_PREFIX,
          name,
        ]);
      policies[keyOf('*', name)] = keepTrimmed;
    });
    return policies;
  }
}
