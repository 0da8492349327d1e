/**
 * @fileoverview Loading this lets `goog.ui.decorate` make menu bars.
 * @provide goog.ui.menuBarDecorator
 * @sideEffects
 */

import {setDecorator} from './_decorators.js';
import * as menuBar from './menubar.js';
import {MenuBarRenderer} from './menubarrenderer.js';

setDecorator(MenuBarRenderer.CSS_CLASS, () => menuBar.create());
