import type { Kysely } from 'kysely';

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('decks')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('owner_id', 'text', (column) => column.notNull())
    .addColumn('course_id', 'text', (column) => column.references('courses.id').onDelete('cascade'))
    .addColumn('title', 'text', (column) => column.notNull())
    .addColumn('item_count', 'integer', (column) => column.notNull())
    .addColumn('revision', 'integer', (column) => column.notNull())
    .addColumn('updated_at', 'bigint', (column) => column.notNull())
    .addColumn('items', 'text', (column) => column.notNull())
    .execute();

  await schema
    .createTable('assignments')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('course_id', 'text', (column) => column.notNull().references('courses.id').onDelete('cascade'))
    .addColumn('title', 'text', (column) => column.notNull())
    .addColumn('due', 'text', (column) => column.notNull())
    .addColumn('topics', 'text', (column) => column.notNull())
    .addColumn('question_count', 'integer')
    .addColumn('deck_title', 'text')
    .addColumn('models', 'text', (column) => column.notNull())
    .execute();

  const questions = schema.alterTable('questions');
  await questions.addColumn('track', 'text').execute();
  await questions.addColumn('hints_shown', 'integer', (column) => column.notNull().defaultTo(0)).execute();
  await questions
    .addColumn('assignment_id', 'text', (column) => column.references('assignments.id').onDelete('set null'))
    .execute();
  await schema
    .createIndex('questions_by_assignment')
    .on('questions')
    .columns(['assignment_id', 'student_id', 'status', 'id'])
    .execute();
}
