import { expect, type Locator, type Page } from '@playwright/test';

const MOST_TABS = 80;

/** Works a page by its keys alone, and fails as soon as the focus is lost or cannot be seen. */
export function keyboardOn(page: Page) {
  const hasFocus = (target: Locator) => target.evaluate((element) => element === document.activeElement);
  const keepsFocus = () => expect(page.locator('body :focus'), 'something has the focus').toHaveCount(1);

  /** Tabs, or shift-tabs, towards the target. */
  async function reach(target: Locator) {
    await expect(target).toBeEnabled();
    for (let presses = 0; presses < MOST_TABS; presses++) {
      const key = await target.evaluate((element) => {
        if (element === document.activeElement) return null;
        const place = element.compareDocumentPosition(document.activeElement);
        return place & Node.DOCUMENT_POSITION_FOLLOWING ? 'Shift+Tab' : 'Tab';
      });
      if (!key) break;
      await page.keyboard.press(key);
    }
    await expect(target).toBeFocused();
    await expect(target).toBeInViewport();
  }

  async function press(target: Locator, key = 'Enter') {
    await reach(target);
    await page.keyboard.press(key);
    await keepsFocus();
  }

  async function type(target: Locator, text: string) {
    await reach(target);
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.type(text);
  }

  async function chooseTab(name: string) {
    await reach(page.getByRole('tab', { selected: true }).first());
    const wanted = page.getByRole('tab', { name, exact: true });
    for (let left = await page.getByRole('tab').count(); left > 0 && !(await hasFocus(wanted)); left--)
      await page.keyboard.press('ArrowRight');
    await expect(wanted).toHaveAttribute('aria-selected', 'true');
  }

  return { keepsFocus, reach, press, type, chooseTab };
}
