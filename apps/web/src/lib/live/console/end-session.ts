import { confirmAction } from '#lib/ui/confirm.svelte.ts';
import type { Desk } from './desk.svelte.ts';

export async function endSession(desk: Desk): Promise<void> {
  const agreed = await confirmAction({
    title: 'End this session?',
    message: 'Each student then sees their own answers. No more questions can be asked.',
    action: 'End the session',
  });
  if (agreed) await desk.send({ type: 'end' });
}
