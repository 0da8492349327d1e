/** @fileoverview The plugins of one field, and the ways in which it calls on them. */

import type {Field} from './field.js';
import type {PluginImpl} from './plugin_impl.js';

/** Picks one of a plugin's optional methods. */
type Pick = (plugin: PluginImpl) => Function | undefined;

export class Plugins {
  readonly byClassId: {[classId: string]: PluginImpl} = Object.create(null);
  /** Replaced at each change, so that a plugin can come or go during a call. */
  private inOrder: PluginImpl[] = [];
  private readonly field: Field;

  constructor(field: Field) {
    this.field = field;
  }

  /** False if there was one of its class already. */
  add(plugin: PluginImpl): boolean {
    const classId = plugin.getTrogClassId!();
    const isFirst = !this.byClassId[classId];
    this.byClassId[classId] = plugin;
    this.inOrder = this.inOrder.concat(plugin);
    return isFirst;
  }

  /** False if there was none of its class. */
  remove(plugin: PluginImpl): boolean {
    const classId = plugin.getTrogClassId!();
    const wasThere = !!this.byClassId[classId];
    delete this.byClassId[classId];
    this.inOrder = this.inOrder.filter((other) => other !== plugin);
    return wasThere;
  }

  /** Visits one plugin of each class. */
  each(visit: (plugin: PluginImpl) => void): void {
    for (const classId in this.byClassId) visit(this.byClassId[classId]);
  }

  /** The first enabled plugin that has the method, and that `test` accepts. */
  first(pick: Pick, test: (plugin: PluginImpl) => boolean): PluginImpl | undefined {
    return this.inOrder.find(
      (plugin) => !!pick(plugin) && plugin.isEnabled(this.field) && test(plugin),
    );
  }

  /** Calls a handler of the enabled plugins until one returns true, and tells whether one did. */
  offer(pick: Pick, ...args: unknown[]): boolean {
    return !!this.first(pick, (plugin) => pick(plugin)!.apply(plugin, args));
  }

  /** Markup as it is to be edited. */
  prepare(html: string, styles: object | null): string {
    this.inOrder.forEach((plugin) => {
      if (plugin.prepareContentsHtml) html = plugin.prepareContentsHtml(html, styles);
    });
    return html;
  }

  /** The markup that is to be saved, from a copy of the field. */
  clean(copy: Element): string {
    this.inOrder.forEach((plugin) => plugin.cleanContentsDom?.(copy));
    return this.inOrder.reduce(
      (html, plugin) => (plugin.cleanContentsHtml ? plugin.cleanContentsHtml(html) : html),
      copy.innerHTML,
    );
  }
}
