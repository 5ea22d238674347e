/** An HTTP client that sends the same credentials with each request. */
export function clientOf(url: string, headers: Record<string, string> = {}) {
  const send = (method: string) => async (path: string, json?: unknown) => {
    const response = await fetch(url + path, {
      method,
      headers: json === undefined ? headers : { ...headers, 'content-type': 'application/json' },
      body: json === undefined ? undefined : JSON.stringify(json),
    });
    const isJson = response.headers.get('content-type')?.includes('json');
    const body = isJson ? JSON.parse(await response.text()) : await response.text();
    return { status: response.status, headers: response.headers, body };
  };
  return {
    url,
    headers,
    get: send('GET'),
    post: send('POST'),
    put: send('PUT'),
    patch: send('PATCH'),
    delete: send('DELETE'),
  };
}

export type TestClient = ReturnType<typeof clientOf>;

export async function newStudent(url: string) {
  const { token } = (await clientOf(url).post('/api/students')).body;
  return { token: token as string, ...clientOf(url, { authorization: `Bearer ${token}` }) };
}
