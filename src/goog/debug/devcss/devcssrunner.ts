/**
 * @fileoverview Loading this file applies `DevCss` to the stylesheets that the page has by then.
 * @provide goog.debug.devCssRunner
 * @sideEffects
 */

import {global} from '../../../base/base.js';
import {IS_BUNDLED} from '../../ui/_bundled.js';
import {DevCss} from './devcss.js';

if (!IS_BUNDLED && global['document']) new DevCss().activateBrowserSpecificCssRules();
