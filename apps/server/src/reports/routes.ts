import type { FastifyInstance } from 'fastify';
import type { ServerContext } from '../context.ts';
import { addDashboardRoutes } from './dashboard-routes.ts';
import { addExportRoutes } from './export-routes.ts';
import { createReporter, type Reporter } from './reporter.ts';

/**
 * A thread's first report is slower than the rest, so the newest course's is made ahead of need.
 * A server without courses starts no thread.
 */
async function warmUp({ db, log }: ServerContext, reporter: Reporter): Promise<void> {
  const newest = await db
    .selectFrom('courses')
    .select(['id as courseId', 'time_zone as timeZone'])
    .orderBy('created_at', 'desc')
    .limit(1)
    .executeTakeFirst();
  if (!newest) return;
  void reporter
    .run('selectOverview', newest)
    .catch((error: unknown) => log.warn({ err: error }, 'the reports thread could not warm up'));
}

export function addReportRoutes(app: FastifyInstance, context: ServerContext): void {
  const { db } = context;
  const reporter = createReporter(context);
  app.addHook('onReady', () => warmUp(context, reporter));
  app.addHook('onClose', () => reporter.close());
  addDashboardRoutes(app, db, reporter);
  addExportRoutes(app, db, reporter);
}
