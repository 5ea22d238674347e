import { DatabaseSync } from 'node:sqlite';
import { join } from 'node:path';
import { expectQuestion, frameButton, joinClass, press, startClass } from './support/classroom.ts';
import { expect, test } from './support/fixtures.ts';

test('while the database refuses writes the phone says "not saved", and then sends the answer again', async ({
  product,
  instructor,
  openPhone,
}) => {
  const phone = await joinClass(await openPhone(), await startClass(instructor), 'Ada');
  await press(instructor, 'Ask the first question');
  await expectQuestion(phone, 1);

  using database = new DatabaseSync(join(product.data, 'secondchance.sqlite'), { timeout: 10_000 });
  database.exec(
    "create trigger full_disk before insert on answers begin select raise(abort, 'disk full'); end",
  );
  await frameButton(phone, 0).click();
  await expect(phone.getByTestId('save-status')).toContainText('Not saved');

  database.exec('drop trigger full_disk');
  await expect(phone.getByTestId('save-status')).toContainText('Saved: Frame 0');
  expect(database.prepare('select correct from answers').all()).toEqual([{ correct: 1 }]);
});
