import { z } from 'zod';
import { idSchema, labelSchema } from './fields.ts';
import { MAX_COLUMN_TITLE_LENGTH, MAX_GRADEBOOK_NUMBER } from './gradebook-limits.ts';
import { reportFilterSchema } from './reports.ts';

export const gradebookQuerySchema = reportFilterSchema.pick({ from: true, to: true, topic: true }).extend({
  format: z.enum(['canvas', 'moodle', 'blackboard']),
  /** What is marked. */
  work: z.enum(['live', 'practice', 'assignment']).default('live'),
  /** The assignment; for `live`, one session instead of all. */
  id: idSchema.optional(),
  /** For `practice`: how many answers make full participation. */
  target: z.coerce.number().int().min(1).max(MAX_GRADEBOOK_NUMBER).default(20),
  /** For an assignment: whether answers after its due time count. */
  late: z.stringbool().default(false),
  /** The gradebook column's name. */
  title: labelSchema(MAX_COLUMN_TITLE_LENGTH).default('Second Chance'),
  points: z.coerce.number().positive().max(MAX_GRADEBOOK_NUMBER).default(10),
  /** The percentage of the mark that is for taking part; the rest is for being right. */
  participation: z.coerce.number().min(0).max(100).default(50),
  /** Students to leave out, such as those who have dropped the course: ids with commas between them. */
  omit: z
    .string()
    .transform((ids) => ids.split(','))
    .pipe(z.array(idSchema))
    .optional(),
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
  /** `identifier` is what the platform will find the student by. */
  marks: (Mark & { identifier: string })[];
  leftOut: (Mark & { reason: string })[];
  /** What the identifiers are, in words. */
  matchedBy: string;
  /** What the learning platform may object to. */
  warning: string | null;
}
