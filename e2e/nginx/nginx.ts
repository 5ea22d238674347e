import { execFileSync, spawn } from 'node:child_process';
import { mkdtemp, readFile, rm, writeFile } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { endProcess, freePort, hasEnded, recordOutput, until } from '../../apps/server/test/processes.ts';

/** Runs the shipped configuration in the real nginx. Only its ports and its certificate are changed. */
export async function startNginx(port: number, nodePorts: number[]) {
  const folder = await mkdtemp(join(tmpdir(), 'secondchance-nginx-'));
  const selfSigned =
    'req -x509 -newkey rsa:2048 -nodes -days 1 -subj /CN=test -addext subjectAltName=IP:127.0.0.1';
  execFileSync('openssl', [...selfSigned.split(' '), '-keyout', 'privkey.pem', '-out', 'fullchain.pem'], {
    cwd: folder,
    stdio: 'pipe',
  });

  const site = (await readFile(new URL('../../deploy/nginx.conf', import.meta.url), 'utf8'))
    .replace(/127\.0\.0\.1:300(\d)/g, (_, node) => `127.0.0.1:${nodePorts[node]}`)
    .replace('listen 80', `listen 127.0.0.1:${await freePort()}`)
    .replace('listen 443', `listen 127.0.0.1:${port}`)
    .replaceAll('/etc/ssl/example.edu', folder);
  const temporary = ['client_body', 'proxy', 'fastcgi', 'uwsgi', 'scgi'].map(
    (kind) => `${kind}_temp_path ${kind};`,
  );
  const main = 'daemon off; master_process off; pid nginx.pid; error_log stderr info; events {}';
  await writeFile(
    join(folder, 'nginx.conf'),
    `${main} http { access_log off; ${temporary.join(' ')}\n${site} }`,
  );

  const nginx = spawn('nginx', ['-p', folder, '-c', 'nginx.conf', '-e', 'stderr']);
  const output = recordOutput(nginx);
  await until('nginx to start', () => {
    if (hasEnded(nginx)) throw new Error(`nginx ended as it started:\n${output()}`);
    return output().includes('event method');
  });
  return {
    certificate: await readFile(join(folder, 'fullchain.pem'), 'utf8'),
    async dispose() {
      await endProcess(nginx, 'SIGTERM');
      await rm(folder, { recursive: true, force: true });
    },
  };
}
