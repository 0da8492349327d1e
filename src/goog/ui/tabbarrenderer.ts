/**
 * @fileoverview The markup of a tab bar.
 * @provide goog.ui.TabBarRenderer = TabBarRenderer
 */

import {getCssName} from '../../base/base.js';
import {Role} from '../a11y/aria/roles.js';
import {findKey} from '../object/object.js';
import {instanceOf} from '../singleton/_instances.js';
import {Location} from './_tab-location.js';
import type {Container} from './container.js';
import {ContainerRenderer} from './containerrenderer.js';
import type {TabBar} from './tabbar.js';

function classesOfLocations(base: string): {[location: string]: string} {
  return {
    [Location.TOP]: getCssName(base, 'top'),
    [Location.BOTTOM]: getCssName(base, 'bottom'),
    [Location.START]: getCssName(base, 'start'),
    [Location.END]: getCssName(base, 'end'),
  };
}

/** A container with a class for its location. */
export class TabBarRenderer extends ContainerRenderer {
  static override CSS_CLASS: string = getCssName('goog-tab-bar');

  constructor() {
    super(Role.TAB_LIST);
  }

  /** The shared instance. */
  static override getInstance(): TabBarRenderer {
    return instanceOf(TabBarRenderer);
  }

  override getCssClass(): string {
    return TabBarRenderer.CSS_CLASS;
  }

  override getClassNames(bar: Container): string[] {
    const names = super.getClassNames(bar);
    names.push(classesOfLocations(this.getCssClass())[(bar as TabBar).getLocation()]);
    return names;
  }

  protected override setStateFromClassName(bar: Container, className: string, base: string): void {
    const location = findKey(classesOfLocations(this.getCssClass()), (one) => one == className);
    if (location) (bar as TabBar).setLocation(location as Location);
    else super.setStateFromClassName(bar, className, base);
  }
}
