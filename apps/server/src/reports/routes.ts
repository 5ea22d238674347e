import type { FastifyInstance } from 'fastify';
import type { ServerContext } from '../context.ts';
import { addDashboardRoutes } from './dashboard-routes.ts';
import { addExportRoutes } from './export-routes.ts';
import { createReporter } from './reporter.ts';

export function addReportRoutes(app: FastifyInstance, context: ServerContext): void {
  const { db } = context;
  const reporter = createReporter(context);
  app.addHook('onReady', async () => {
    // So that the first dashboard does not wait for the thread. A server without courses may never need it.
    if (await db.selectFrom('courses').select('id').limit(1).executeTakeFirst()) reporter.start();
  });
  app.addHook('onClose', () => reporter.close());
  addDashboardRoutes(app, db, reporter);
  addExportRoutes(app, db, reporter);
}
