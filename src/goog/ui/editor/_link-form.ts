/** @fileoverview The elements of the link dialog. */

import {getCssName, getMsg} from '../../../base/base.js';
import {setState} from '../../a11y/aria/aria.js';
import {State} from '../../a11y/aria/attributes.js';
import {safeHtmlToNode} from '../../dom/dom.js';
import type {DomHelper} from '../../dom/dom.js';
import {setInnerHtml} from '../../dom/safe.js';
import type {SafeHtml} from '../../html/safehtml.js';
import {SafeHtmlFormatter} from '../../html/safehtmlformatter.js';
import {Button} from '../button.js';
import {LinkButtonRenderer} from '../linkbuttonrenderer.js';
import * as messages from './messages.js';
import {TabPane} from './tabpane.js';

export const WEB_TAB = 'linkdialog-onweb';
export const EMAIL_TAB = 'linkdialog-email';
const LABEL_ID = 'linkdialog-text-label';

/** A field for the text, and a tab for each kind of address. It does nothing by itself. */
export class LinkForm {
  readonly root: Element;
  readonly textRow: Element;
  readonly textInput: HTMLInputElement;
  readonly webInput: HTMLInputElement;
  readonly emailInput: HTMLInputElement;
  readonly emailComplaint: HTMLElement;
  readonly testButton: Button;
  readonly tabs: TabPane;
  private readonly helper: DomHelper;

  constructor(helper: DomHelper, emailWarning: SafeHtml | null) {
    this.helper = helper;
    this.textInput = this.input({'id': 'linkdialog-text', 'style': 'width:98%'}, LABEL_ID);
    this.textRow = helper.createDom('DIV', null, this.labelled(this.textInput));
    this.root = helper.createDom('DIV', null, this.textRow);
    this.webInput = this.addressInput(WEB_TAB);
    this.webInput.type = 'url';
    this.emailInput = this.addressInput(EMAIL_TAB);
    this.emailComplaint = helper.createDom(
      'DIV',
      {
        'id': 'linkdialog-email-warning',
        'class': getCssName('tr-link-dialog-email-warning'),
        'style': 'visibility:hidden',
      },
      messages.MSG_INVALID_EMAIL,
    ) as HTMLElement;

    const addTab = (
      id: string,
      caption: string,
      tip: string,
      question: string,
      ...rest: Array<Node | null>
    ): void => {
      const heading = helper.createDom('DIV', null, helper.createDom('B', null, question));
      const page = helper.createDom('DIV', null, heading, rest);
      this.tabs.addTab(id, caption, tip, 'linkdialog-buttons', page);
    };
    const webRow = helper.createDom('DIV', null, this.webInput);
    this.tabs = new TabPane(helper, messages.MSG_LINK_TO);
    addTab(
      WEB_TAB,
      messages.MSG_ON_THE_WEB,
      messages.MSG_ON_THE_WEB_TIP,
      messages.MSG_WHAT_URL,
      webRow,
      this.note(messages.getTrLinkExplanationSafeHtml()),
    );
    addTab(
      EMAIL_TAB,
      messages.MSG_EMAIL_ADDRESS,
      messages.MSG_EMAIL_ADDRESS_TIP,
      messages.MSG_WHAT_EMAIL,
      this.emailInput,
      this.emailComplaint,
      emailWarning && this.note(emailWarning),
    );
    this.testButton = new Button(
      messages.MSG_TEST_THIS_LINK,
      LinkButtonRenderer.getInstance(),
      helper,
    );
    this.testButton.render(webRow);
    (this.testButton.getElement() as HTMLElement).style.marginTop = '1em';
    this.tabs.render(this.root);
  }

  /** The field of a tab, by default of the selected one. */
  addressOf(tabId: string = this.tabs.getCurrentTabId()): HTMLInputElement {
    return tabId == EMAIL_TAB ? this.emailInput : this.webInput;
  }

  /** Adds a checkbox at the foot. */
  addCheckbox(label: string | Node): HTMLInputElement {
    const helper = this.helper;
    const box = helper.createDom('INPUT', {'type': 'checkbox'}) as HTMLInputElement;
    this.root.appendChild(
      helper.createDom('DIV', null, helper.createDom('LABEL', null, box, label)),
    );
    return box;
  }

  private input(attributes: object, labelId: string): HTMLInputElement {
    const input = this.helper.createDom('INPUT', attributes) as HTMLInputElement;
    setState(input, State.LABELLEDBY, labelId);
    return input;
  }

  private addressInput(tabId: string): HTMLInputElement {
    const className = getCssName('tr-link-dialog-target-input');
    return this.input({'id': `${tabId}-tab-input`, 'class': className}, tabId);
  }

  private labelled(input: Element): Element {
    const helper = this.helper;
    const style = 'position:relative;bottom:2px;padding-right:1px;white-space:nowrap';
    const label = helper.createDom(
      'SPAN',
      {'style': style, 'id': LABEL_ID},
      `${messages.MSG_TEXT_TO_DISPLAY}\xa0`,
    );
    const row = helper.createDom(
      'TR',
      null,
      helper.createDom('TD', null, label),
      helper.createDom('TD', {'style': 'width:100%'}, input),
    );
    const layout = {'cellspacing': 0, 'cellpadding': 0, 'style': 'font-size:10pt'};
    return helper.createDom('TABLE', layout, helper.createDom('TBODY', null, row));
  }

  private note(html: SafeHtml): Element {
    const note = this.helper.createDom('DIV', getCssName('tr-link-dialog-explanation-text'));
    setInnerHtml(note, html);
    return note;
  }
}

/** The label of the checkbox for `rel=nofollow`. */
export function noFollowLabel(): Node {
  const tags = new SafeHtmlFormatter();
  const help = 'http://support.google.com/webmasters/bin/answer.py?hl=en&answer=96569';
  /** @desc The label of a checkbox that tells search engines to ignore a link. "Learn more" leads to help. */
  const MSG_ADD_REL_NOFOLLOW_ATTR = getMsg(
    "Add '{$relNoFollow}' attribute ({$linkStart}Learn more{$linkEnd})",
    {
      'linkStart': tags.startTag('a', {'href': help, 'target': '_blank'}),
      'linkEnd': tags.endTag('a'),
      'relNoFollow': 'rel=nofollow',
    },
  );
  return safeHtmlToNode(tags.format(MSG_ADD_REL_NOFOLLOW_ATTR));
}
