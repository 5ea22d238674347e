import type { FastifyInstance, FastifyLoggerOptions, FastifyRequest } from 'fastify';

/** The route's pattern. The address itself may hold a token or a personal code. */
function describeRequest({ method, routeOptions }: FastifyRequest): { method: string; route?: string } {
  return { method, route: routeOptions.url };
}

/** One JSON object a line, on standard error. Only what is named here of a request or an error is logged. */
export function loggerOptions(level: string): FastifyLoggerOptions {
  return {
    level,
    stream: process.stderr,
    serializers: {
      req: describeRequest,
      // A database error's other fields quote the row that it refused.
      err: (error) => ({
        type: error?.name,
        code: error?.code,
        message: error?.message,
        stack: error?.stack ?? '',
      }),
    },
  };
}

export function logRequests(app: FastifyInstance): void {
  app.addHook('onResponse', async (request, reply) => {
    request.log.info(
      { req: request, status: reply.statusCode, ms: Math.round(reply.elapsedTime) },
      'request',
    );
  });
}
