/** What a student types to reach the form for the code: a session's join link, less the code and the default scheme. */
export function typedAddress(joinUrl: string): string {
  return joinUrl.replace(/^http:\/\//, '').replace(/\/join\/[^/]+$/, '');
}
