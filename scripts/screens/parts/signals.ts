import type { Part } from '../walk';
import { slug } from './first-run';

export const signals: Part = async (walk, shot) => {
  await walk.enterSample();
  await walk.press('Signals');
  await walk.fireSignals();
  await shot('alert');
  await walk.press(/^Double charges/);
  await shot('raised');
  await walk.press('Got it', 'Back to the list', /^Drift from target/);
  await shot('quiet');
  await walk.press('Edit signal');
  await shot('edit');
  await walk.press('Close', 'Pause');
  await shot('paused');
  await walk.press('Back to the list', 'New signal');
  await shot('kinds');
  await walk.press('Anything, in your own words');
  await walk.refused();
  await shot('question-refused');
  await walk.fill({ 'Tell me when': 'Next year’s pension limit is announced' });
  await walk.submit();
  await walk.see('cannot be checked');
  await shot('cannot-check');
  await walk.press(/^Next year’s pension/);
  await shot('failing');
};

export const signalForms: Part = async (walk, shot) => {
  await walk.enterSample();
  await walk.press('Signals', 'New signal');
  const kinds = await walk.page.getByRole('dialog').getByRole('listitem').allInnerTexts();
  for (const kind of kinds) {
    await walk.press(kind);
    await walk.see('Name (optional)');
    await shot(slug(kind));
    await walk.press('Back');
  }
};
