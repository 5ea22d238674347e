import { z } from 'zod';

export const ROSTER_LIMITS = { bytes: 5_000_000, students: 5000, rows: 20_000, columns: 1000, cell: 200 };

export const ROSTER_FIELDS = [
  'name',
  'firstName',
  'lastName',
  'id',
  'login',
  'email',
  'section',
  'canvasId',
  'role',
] as const;
export type RosterField = (typeof ROSTER_FIELDS)[number];

export type Lms = 'canvas' | 'moodle' | 'blackboard';

/** Overrides for what the importer would otherwise detect. */
const rosterOptionsSchema = z.object({
  encoding: z.string().max(40).optional(),
  /** Counted from 1, as a spreadsheet does; 0 says that there is no header. */
  headerRow: z.int().min(0).max(ROSTER_LIMITS.rows).optional(),
  /** What each column holds, from the left; null ignores one. */
  columns: z.array(z.enum(ROSTER_FIELDS).nullable()).max(ROSTER_LIMITS.columns).optional(),
});
export type RosterOptions = z.infer<typeof rosterOptionsSchema>;

/** The file travels as base64, since its encoding is for the server to detect. */
export const rosterUploadSchema = rosterOptionsSchema.extend({ file: z.string() });

export interface RosterStudent {
  name: string;
  id: string | null;
  login: string | null;
  email: string | null;
  section: string | null;
  canvasId: string | null;
}

export interface SkippedRow {
  row: number;
  reason: string;
  /** The start of the row, to recognise it by. */
  text: string;
}

export interface RosterColumn {
  header: string;
  example: string;
  field: RosterField | null;
}

export interface RosterPreview {
  lms: Lms | null;
  /** Set when the file does not say how it is encoded, so that the reader can check the guess. */
  guessedEncoding: string | null;
  headerRow: number;
  columns: RosterColumn[];
  students: (RosterStudent & {
    change: 'new' | 'updated' | 'unchanged';
    /** The values that the import would overwrite. */
    replaces: Partial<RosterStudent>;
  })[];
  skipped: SkippedRow[];
  /** Names that are on the course's roster but not in the file. They stay. */
  missing: string[];
}

export interface RosterImport {
  added: number;
  updated: number;
  unchanged: number;
}
