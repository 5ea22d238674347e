import { expectAccessible, expectNoSidewaysScroll } from '../support/accessibility.ts';
import {
  expectFitsProjector,
  frameButton,
  joinClass,
  press,
  showOnProjector,
  startClass,
} from '../support/classroom.ts';
import { expect, test } from '../support/fixtures.ts';

const FORTY = '1 2 3 4 5 6 7 8 1 2 3 4 5 6 7 8 2 4 6 8 1 3 5 7 8 7 6 5 4 3 2 1 1 2 3 9 9 2 3 10w';
const LONG_NAME = 'Wolfeschlegelsteinhausenbergerdorff-Featherstonehaugh Junior';

const WALK = [
  { buttons: ['Ask the first question'], phase: 'Vote open' },
  { buttons: ['Discuss first'], phase: 'Discussing', spoken: 'Discuss' },
  { buttons: ['Open the second vote'], phase: 'Second vote open' },
  { buttons: ['Close the vote'], phase: 'Vote closed' },
  { buttons: ['Reveal the answer'], phase: 'Answer revealed' },
  { buttons: ['Next question', 'Skip'], phase: 'The whole string' },
  { buttons: ['Finish the session', 'End the session'], phase: 'Session ended' },
];

for (const colorScheme of ['light', 'dark'] as const) {
  test(`every phase is accessible, announced and fits, with 40 references and 8 frames, in ${colorScheme}`, async ({
    instructor,
    openPhone,
    openProjector,
  }) => {
    test.slow();
    const media = { colorScheme, reducedMotion: 'reduce' } as const;
    await instructor.emulateMedia(media);
    if (colorScheme === 'dark') await instructor.setViewportSize({ width: 360, height: 740 });
    const code = await startClass(instructor, { refs: FORTY, frames: 8 });
    await instructor.getByLabel('Leaderboard').check();
    const projector = await showOnProjector(instructor, await openProjector(media));
    const phone = await joinClass(await openPhone(media), code, LONG_NAME);
    const pages = [instructor, projector, phone];

    async function check() {
      await expectFitsProjector(projector);
      await Promise.all(pages.flatMap((page) => [expectAccessible(page), expectNoSidewaysScroll(page)]));
    }

    await check();
    for (const { buttons, phase, spoken = phase } of WALK) {
      await press(instructor, ...buttons);
      for (const page of pages) {
        await expect(page.getByTestId('phase')).toHaveText(phase);
        await expect(page.getByTestId('announcer')).toContainText(spoken);
      }
      if (phase === 'Vote open') {
        const target = await frameButton(phone, 7).boundingBox();
        expect(Math.min(target?.width ?? 0, target?.height ?? 0)).toBeGreaterThanOrEqual(44);
        await frameButton(phone, 7).press('Enter');
        await expect(phone.getByTestId('save-status')).toContainText('Saved');
      }
      await check();
    }
  });
}

test('the ways into a class are accessible', async ({ instructor, openPhone }) => {
  const code = await startClass(instructor);
  const phone = await openPhone();
  for (const [path, landmark] of [
    ['./', 'Class code'],
    ['./join', 'Class code'],
    [`./join/${code}`, 'Your name'],
  ]) {
    await phone.goto(path);
    await expect(phone.getByLabel(landmark)).toBeVisible();
    await expectAccessible(phone);
    await expectNoSidewaysScroll(phone);
  }

  await instructor.goto('./teach');
  await instructor.getByLabel('Or take a ready string').selectOption('preset:writes');
  await expect(instructor.getByTestId('preview')).toBeVisible();
  await expectAccessible(instructor);
});
