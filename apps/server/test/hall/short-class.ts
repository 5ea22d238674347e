import type { TestClient } from '../client.ts';
import { until } from '../processes.ts';
import type { Transport } from './device.ts';
import { CLOCK_VICTIMS, createLecture, joinLecture, openConsole, press } from './lecture.ts';

/** The scores that `playShortClass` must end with. */
export const SHORT_CLASS_SCORES = [5, 2];

/** Plays the Clock string with two students, one always right and one always on frame 0, and gives their scores. */
export async function playShortClass(instructor: TestClient, transport?: Transport): Promise<number[]> {
  const lecture = await createLecture(instructor);
  const teacher = openConsole(lecture);
  const students = [
    await joinLecture(lecture, instructor.url, 'Right', transport),
    await joinLecture(lecture, instructor.url, 'Stubborn', transport),
  ];
  try {
    for (const victim of CLOCK_VICTIMS) {
      await press(teacher, 'next');
      const questionId = teacher.room?.question?.id ?? '';
      for (const [index, { socket }] of students.entries()) {
        const answer = { type: 'frame', frame: index === 0 ? victim : 0 } as const;
        await socket.timeout(20_000).emitWithAck('answer', { questionId, round: 1, sequence: 1, answer });
      }
      await press(teacher, 'reveal');
    }
    await until('the last scores', () =>
      students.every(({ seat }) => seat?.version === teacher.room?.version),
    );
    return students.map(({ seat }) => seat?.score.correct ?? 0);
  } finally {
    for (const { socket } of [teacher, ...students]) socket.off().disconnect();
  }
}
