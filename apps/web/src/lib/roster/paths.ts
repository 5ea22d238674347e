export function rosterApi(courseId: string, path = ''): string {
  return `/api/courses/${courseId}/roster${path}`;
}
