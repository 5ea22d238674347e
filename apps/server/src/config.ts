export interface ServerConfig {
  port: number;
  host: string;
  /** Holds the SQLite database; unused with `databaseUrl`. */
  dataDir: string;
  databaseUrl?: string;
  /** The address that users type, without a final slash. It may have a path. */
  publicUrl?: string;
  /** The proxies whose forwarded headers are believed, as comma-separated addresses or ranges. */
  trustProxy?: string;
  logLevel: string;
}

/** The sub-path under which the product is served: '' or '/name'. */
export function basePathOf({ publicUrl }: ServerConfig): string {
  return publicUrl ? new URL(publicUrl).pathname.replace(/\/$/, '') : '';
}
