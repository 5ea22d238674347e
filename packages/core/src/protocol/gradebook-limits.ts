// Apart from the schema, so that the form can read them without loading zod.
export const MAX_COLUMN_TITLE_LENGTH = 100;
/** Of the full mark, and of the answers expected. */
export const MAX_GRADEBOOK_NUMBER = 10_000;
