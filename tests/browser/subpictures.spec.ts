import { choose, open, send } from './console-kit.ts';
import { expect, test } from './fixtures.ts';

const rowsOf = (page, name) => page.getByRole('table', { name }).getByRole('row');

test('the inspector shows subpictures, viewports and what calls what, and what is missing', async ({ page }) => {
  await open(page);
  await page.getByRole('tab', { name: 'Subpictures' }).click();
  await expect(page.getByText('No RFC 493 stream')).toBeVisible();

  await choose(page, 'Examples', /five viewports/);
  await expect(rowsOf(page, 'Subpictures').filter({ hasText: /^SWELL/ })).toContainText('WAVE × 9');
  await expect(rowsOf(page, 'Viewports')).toHaveCount(6);
  await expect(page.getByText('Level 4', { exact: true })).toBeVisible();

  await send(page, 'ADDSVW "<b>" NOWHERE');
  await expect(rowsOf(page, 'Subpictures').last()).toContainText('"<b>"Undefined');
  await expect(rowsOf(page, 'Viewports').last()).toContainText('NOWHEREUndeclared');
});
