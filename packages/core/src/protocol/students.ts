import { z } from 'zod';
import { idSchema, labelSchema } from './fields.ts';
import type { Lms, RosterStudent } from './rosters.ts';

export const claimSchema = z.object({ code: z.string().max(40) });

export const studentChoiceSchema = z.object({ studentId: idSchema });

export const studentNameSchema = z.object({ name: labelSchema(200) });

/** Who a student is in one course, or outside any. */
export interface Identity {
  name: string | null;
  course: string | null;
  /** Whether they are on the course's roster, and not a guest. */
  enrolled: boolean;
}

/** One of the identities that a device holds. They are listed with the one in use first. */
export interface HeldIdentity extends Identity {
  studentId: string;
  answers: number;
}

export interface PersonalCode {
  code: string;
  url: string;
}

/** A student as the course's instructors see them. */
export interface CourseMember extends Omit<RosterStudent, 'canvasId'> {
  studentId: string;
  /** Null for a guest. */
  claim: PersonalCode | null;
  devices: number;
  /** The platform whose file the entry last came from. */
  lms: Lms | null;
}
