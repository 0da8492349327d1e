/** @fileoverview The classes of a tree's elements. */

import {getCssName} from '../../../base/base.js';

/** The indent of each level, in pixels, and the class names. `L` is for a last child, and `T` for another. */
export type Config = {
  indentWidth: number;
  cssRoot: string;
  cssHideRoot: string;
  cssItem: string;
  cssChildren: string;
  cssChildrenNoLines: string;
  cssTreeRow: string;
  cssSelectedRow: string;
  cssItemLabel: string;
  cssTreeIcon: string;
  cssFileIcon: string;
  cssExpandedFolderIcon: string;
  cssCollapsedFolderIcon: string;
  cssExpandedRootIcon: string;
  cssCollapsedRootIcon: string;
  cssExpandTreeIcon: string;
  cssExpandTreeIconBlank: string;
  cssExpandTreeIconPlus: string;
  cssExpandTreeIconMinus: string;
  cssExpandTreeIconL: string;
  cssExpandTreeIconLPlus: string;
  cssExpandTreeIconLMinus: string;
  cssExpandTreeIconT: string;
  cssExpandTreeIconTPlus: string;
  cssExpandTreeIconTMinus: string;
};

export const DEFAULT_CONFIG: Config = {
  indentWidth: 19,
  cssRoot: `${getCssName('goog-tree-root')} ${getCssName('goog-tree-item')}`,
  cssHideRoot: getCssName('goog-tree-hide-root'),
  cssItem: getCssName('goog-tree-item'),
  cssChildren: getCssName('goog-tree-children'),
  cssChildrenNoLines: getCssName('goog-tree-children-nolines'),
  cssTreeRow: getCssName('goog-tree-row'),
  cssSelectedRow: getCssName('selected'),
  cssItemLabel: getCssName('goog-tree-item-label'),
  cssTreeIcon: getCssName('goog-tree-icon'),
  cssFileIcon: getCssName('goog-tree-file-icon'),
  cssExpandedFolderIcon: getCssName('goog-tree-expanded-folder-icon'),
  cssCollapsedFolderIcon: getCssName('goog-tree-collapsed-folder-icon'),
  cssExpandedRootIcon: getCssName('goog-tree-expanded-folder-icon'),
  cssCollapsedRootIcon: getCssName('goog-tree-collapsed-folder-icon'),
  cssExpandTreeIcon: getCssName('goog-tree-expand-icon'),
  cssExpandTreeIconBlank: getCssName('goog-tree-expand-icon-blank'),
  cssExpandTreeIconPlus: getCssName('goog-tree-expand-icon-plus'),
  cssExpandTreeIconMinus: getCssName('goog-tree-expand-icon-minus'),
  cssExpandTreeIconL: getCssName('goog-tree-expand-icon-l'),
  cssExpandTreeIconLPlus: getCssName('goog-tree-expand-icon-lplus'),
  cssExpandTreeIconLMinus: getCssName('goog-tree-expand-icon-lminus'),
  cssExpandTreeIconT: getCssName('goog-tree-expand-icon-t'),
  cssExpandTreeIconTPlus: getCssName('goog-tree-expand-icon-tplus'),
  cssExpandTreeIconTMinus: getCssName('goog-tree-expand-icon-tminus'),
};

/** The sign on an expand icon. */
export enum Sign {
  NONE,
  PLUS,
  MINUS,
}

/** The classes of an expand icon. */
export function expandIconClass(
  config: Config,
  sign: Sign,
  hasLines: boolean,
  isLast: boolean,
): string {
  const bySign = !hasLines
    ? [config.cssExpandTreeIconBlank, config.cssExpandTreeIconPlus, config.cssExpandTreeIconMinus]
    : isLast
      ? [config.cssExpandTreeIconL, config.cssExpandTreeIconLPlus, config.cssExpandTreeIconLMinus]
      : [config.cssExpandTreeIconT, config.cssExpandTreeIconTPlus, config.cssExpandTreeIconTMinus];
  return `${config.cssTreeIcon} ${config.cssExpandTreeIcon} ${bySign[sign]}`;
}

/** The classes of one of the configuration's icons, which it may have left out. */
export function iconClass(config: Config, icon: string | undefined): string {
  return icon ? `${config.cssTreeIcon} ${icon}` : '';
}
