import type { Kysely } from 'kysely';

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('students')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('name', 'text')
    .addColumn('created_at', 'bigint', (column) => column.notNull())
    .execute();

  await schema
    .createTable('student_tokens')
    .addColumn('token_hash', 'text', (column) => column.notNull())
    .addColumn('student_id', 'text', (column) =>
      column.notNull().references('students.id').onDelete('cascade'),
    )
    .addColumn('chosen_at', 'bigint', (column) => column.notNull())
    .addPrimaryKeyConstraint('student_tokens_key', ['token_hash', 'student_id'])
    .execute();
  await schema.createIndex('student_tokens_by_student').on('student_tokens').column('student_id').execute();

  await schema
    .createTable('sessions')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('code', 'text', (column) => column.notNull().unique())
    .addColumn('title', 'text', (column) => column.notNull())
    .addColumn('owner_id', 'text', (column) => column.notNull())
    .addColumn('course_id', 'text')
    .addColumn('state', 'text', (column) => column.notNull())
    .addColumn('version', 'integer', (column) => column.notNull())
    .addColumn('created_at', 'bigint', (column) => column.notNull())
    .addColumn('ended_at', 'bigint')
    .execute();
  await schema.createIndex('sessions_by_owner').on('sessions').column('owner_id').execute();
  await schema.createIndex('sessions_by_course').on('sessions').column('course_id').execute();

  await schema
    .createTable('projector_tokens')
    .addColumn('token_hash', 'text', (column) => column.primaryKey())
    .addColumn('session_id', 'text', (column) =>
      column.notNull().references('sessions.id').onDelete('cascade'),
    )
    .execute();

  await schema
    .createTable('seats')
    .addColumn('session_id', 'text', (column) =>
      column.notNull().references('sessions.id').onDelete('cascade'),
    )
    .addColumn('student_id', 'text', (column) =>
      column.notNull().references('students.id').onDelete('cascade'),
    )
    .addColumn('name', 'text', (column) => column.notNull())
    .addColumn('joined_at', 'bigint', (column) => column.notNull())
    .addColumn('removed_at', 'bigint')
    .addPrimaryKeyConstraint('seats_key', ['session_id', 'student_id'])
    .execute();
  await schema.createIndex('seats_by_student').on('seats').column('student_id').execute();

  await schema
    .createTable('questions')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('question', 'text', (column) => column.notNull())
    .addColumn('kind', 'text', (column) => column.notNull())
    .addColumn('topic', 'text', (column) => column.notNull())
    .addColumn('policy', 'text')
    .addColumn('session_id', 'text', (column) => column.references('sessions.id').onDelete('cascade'))
    .addColumn('student_id', 'text', (column) => column.references('students.id').onDelete('cascade'))
    .addColumn('position', 'integer')
    .addColumn('item', 'integer')
    .addColumn('step', 'integer')
    .addColumn('status', 'text', (column) => column.notNull())
    .addColumn('asked_at', 'bigint', (column) => column.notNull())
    .execute();
  await schema.createIndex('questions_by_session').on('questions').column('session_id').execute();
  await schema.createIndex('questions_by_student').on('questions').column('student_id').execute();

  await schema
    .createTable('answers')
    .addColumn('question_id', 'text', (column) =>
      column.notNull().references('questions.id').onDelete('cascade'),
    )
    .addColumn('round', 'integer', (column) => column.notNull())
    .addColumn('student_id', 'text', (column) =>
      column.notNull().references('students.id').onDelete('cascade'),
    )
    .addColumn('source', 'text', (column) => column.notNull())
    .addColumn('session_id', 'text')
    .addColumn('course_id', 'text')
    .addColumn('topic', 'text', (column) => column.notNull())
    .addColumn('policy', 'text')
    .addColumn('answer', 'text', (column) => column.notNull())
    .addColumn('sequence', 'integer', (column) => column.notNull().defaultTo(1))
    .addColumn('correct', 'integer', (column) => column.notNull())
    .addColumn('credit', 'double precision', (column) => column.notNull())
    .addColumn('mistakes', 'text', (column) => column.notNull())
    .addColumn('mistake', 'text')
    .addColumn('hints', 'integer', (column) => column.notNull().defaultTo(0))
    .addColumn('points', 'integer', (column) => column.notNull().defaultTo(0))
    .addColumn('elapsed_ms', 'bigint', (column) => column.notNull())
    .addColumn('answered_at', 'bigint', (column) => column.notNull())
    .addColumn('counted', 'integer', (column) => column.notNull())
    .addPrimaryKeyConstraint('answers_key', ['question_id', 'round', 'student_id'])
    .execute();
  await schema
    .createIndex('answers_by_student')
    .on('answers')
    .columns(['student_id', 'answered_at', 'topic', 'source'])
    .execute();
}
