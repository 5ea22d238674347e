import type { BrowserContext } from '@playwright/test';

/** Adds to `faults` each uncaught error and each breach of the content security policy, in any page. */
export async function watchForFaults(context: BrowserContext, faults: string[]): Promise<void> {
  context.on('weberror', (event) => {
    faults.push(`${event.page()?.url()}: ${event.error().stack ?? event.error().message}`);
  });
  await context.exposeFunction('reportPolicyViolation', (fault: string) => faults.push(fault));
  await context.addInitScript(() => {
    document.addEventListener('securitypolicyviolation', (event) => {
      const { documentURI, violatedDirective, blockedURI, sourceFile } = event;
      const report = Reflect.get(window, 'reportPolicyViolation');
      report(`${documentURI}: ${violatedDirective} blocked ${blockedURI} from ${sourceFile}`);
    });
  });
}
