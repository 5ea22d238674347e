import type { ColumnDefinitionBuilder, Kysely } from 'kysely';

const belongsTo = (parent: string) => (column: ColumnDefinitionBuilder) =>
  column.references(`${parent}.id`).onDelete('cascade');

export async function up({ schema }: Kysely<unknown>): Promise<void> {
  await schema
    .createTable('courses')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('name', 'text', (column) => column.notNull())
    .addColumn('time_zone', 'text', (column) => column.notNull())
    .addColumn('convention', 'text', (column) => column.notNull())
    .addColumn('created_at', 'bigint', (column) => column.notNull())
    .execute();

  await schema
    .createTable('course_staff')
    .addColumn('course_id', 'text', belongsTo('courses'))
    .addColumn('instructor_id', 'text', belongsTo('instructors'))
    .addColumn('role', 'text', (column) => column.notNull())
    .addPrimaryKeyConstraint('course_staff_key', ['instructor_id', 'course_id'])
    .execute();

  await schema
    .createTable('invitations')
    .addColumn('id', 'text', (column) => column.primaryKey())
    .addColumn('token_hash', 'text', (column) => column.notNull().unique())
    .addColumn('invited_by', 'text', belongsTo('instructors'))
    .addColumn('course_id', 'text', belongsTo('courses'))
    .addColumn('role', 'text')
    .addColumn('expires_at', 'bigint', (column) => column.notNull())
    .execute();

  await schema.alterTable('students').addColumn('course_id', 'text', belongsTo('courses')).execute();
  await schema.alterTable('students').addColumn('code', 'text').execute();
  await schema.createIndex('students_by_course').on('students').column('course_id').execute();
  await schema.createIndex('students_by_code').unique().on('students').column('code').execute();

  await schema
    .createTable('enrollments')
    .addColumn('student_id', 'text', (column) => belongsTo('students')(column.primaryKey()))
    .addColumn('external_id', 'text')
    .addColumn('login', 'text')
    .addColumn('email', 'text')
    .addColumn('section', 'text')
    .addColumn('canvas_id', 'text')
    .addColumn('lms', 'text')
    .addColumn('cells', 'text', (column) => column.notNull())
    .execute();
}
