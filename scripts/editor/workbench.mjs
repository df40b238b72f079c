/** Works an open editor as a person would, by keyboard and mouse. */
export class Workbench {
  /** @param {import('playwright-core').Page} page */
  constructor(page) {
    this.page = page;
  }

  /** Waits until an element with this text is on screen, and returns it. */
  async shown(selector, hasText) {
    const element = this.page.locator(selector, { hasText }).filter({ visible: true }).first();
    await element.waitFor();
    return element;
  }

  gone(selector, hasText) {
    return this.page.locator(selector, { hasText }).filter({ visible: true }).first().waitFor({ state: 'detached' });
  }

  press(key) {
    return this.page.keyboard.press(key);
  }

  type(text, delay = 0) {
    return this.page.keyboard.type(text, { delay });
  }

  /** Replaces what an input box holds. */
  async retype(text) {
    await this.press('Control+A');
    await this.type(text);
  }

  /** Unlike typing, this brings no suggestions and closes no brackets. */
  async paste(text) {
    await this.page.evaluate(pasted => navigator.clipboard.writeText(pasted), text);
    await this.press('Control+V');
  }

  /** Types into the open picker, and accepts the row that then has the focus. */
  async choose(typed, row = typed) {
    await this.type(typed);
    await this.shown('.quick-input-list .focused', row);
    await this.press('Enter');
  }

  async runCommand(title) {
    await this.press('F1');
    await this.shown('.quick-input-list .focused');
    await this.choose(title);
  }

  async openFile(path) {
    const name = path.split('/').at(-1);
    await this.press('Control+P');
    await this.shown('.quick-input-box');
    await this.choose(path, new RegExp(`^${name}`));
    await this.shown('.tab.active', new RegExp(`^${name}`));
  }

  /** Selects some text of the active editor. */
  async select(text) {
    await this.runCommand('View: Focus Active Editor Group');
    await this.press('Control+Home');
    await this.press('Control+F');
    await this.type(text);
    await this.shown('.find-widget .matchesCount', '1 of');
    await (await this.shown('.find-widget [aria-label="Close (Escape)"]')).click();
  }

  async moveBehind(text) {
    await this.select(text);
    await this.press('ArrowRight');
  }

  /** Opens the light bulb's menu at the cursor, and returns one of its rows. */
  async showFix(title) {
    // The editor's own request, after the cursor has moved, would cancel an earlier one.
    await this.shown('.lightBulbWidget, .glyph-margin-widgets [class*="lightbulb"]');
    await this.press('Control+.');
    return this.shown('.action-widget .monaco-list-row', title);
  }

  async quickFix(title) {
    const row = await this.showFix(title);
    // The menu ignores a mouse that has not moved since it opened.
    const { x, y } = await row.boundingBox();
    await this.page.mouse.move(x + 40, y + 10, { steps: 3 });
    await row.click();
  }

  /** Gives the whole side bar to the extension's view. */
  async showView() {
    await this.runCommand('Explorer: Focus on AppContext Switches View');
    const files = this.page.getByRole('button', { name: /^Explorer Section/ });
    if ((await files.getAttribute('aria-expanded')) === 'true') await files.click();
  }

  /** Takes an entry of a row's context menu in the side bar. */
  async rowMenu(row, entry) {
    await (await this.shown('.sidebar .monaco-list-row', row)).click({ button: 'right' });
    await (await this.shown('.monaco-menu .action-item', entry)).hover();
    await this.press('Enter');
  }

  /** Waits until a rendered page, such as a Markdown preview, holds this text. Returns the page. */
  async rendered(text) {
    const content = this.page
      .locator('iframe.webview')
      .filter({ visible: true })
      .contentFrame()
      .frameLocator('#active-frame');
    await content.getByText(text).first().waitFor();
    return content;
  }
}
