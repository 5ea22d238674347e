import { z } from 'zod';
import { idSchema, labelSchema } from './fields.ts';
import { reportFilterSchema } from './reports.ts';

export const gradebookQuerySchema = reportFilterSchema.pick({ from: true, to: true, topic: true }).extend({
  format: z.enum(['canvas', 'moodle', 'blackboard']),
  /** What is marked. */
  work: z.enum(['live', 'practice', 'assignment']).default('live'),
  /** The assignment; for `live`, one session instead of all. */
  id: idSchema.optional(),
  /** For `practice`: how many answers make full participation. */
  target: z.coerce.number().int().min(1).max(10_000).default(20),
  /** For an assignment: whether answers after its due time count. */
  late: z.stringbool().default(false),
  /** The gradebook column's name. */
  title: labelSchema(100).default('Second Chance'),
  points: z.coerce.number().positive().max(10_000).default(10),
  /** The percentage of the mark that is for taking part; the rest is for being right. */
  participation: z.coerce.number().min(0).max(100).default(50),
});

export type GradebookQuery = z.infer<typeof gradebookQuerySchema>;

export interface Mark {
  studentId: string;
  name: string;
  answered: number;
  /** How many answers earn the full mark. Where the goal is mastery, all three count topics. */
  expected: number;
  /** Right answers, with parts for partly right and hinted ones. */
  credit: number;
  mark: number;
}

export interface GradebookPreview {
  marks: Mark[];
  leftOut: (Mark & { reason: string })[];
  /** What the learning platform may object to. */
  warning: string | null;
}
