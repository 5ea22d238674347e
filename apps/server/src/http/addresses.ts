import { networkInterfaces } from 'node:os';
import type { ServerConfig } from '../config.ts';

const VIRTUAL_INTERFACE =
  /^(docker|br-|veth|virbr|vmnet|vbox|utun|tun|tap|wg|tailscale|zt|bridge)|vEthernet|VirtualBox|VMware/i;

export function isLoopback(hostname: string): boolean {
  return /^(localhost|.*\.localhost|127\.[\d.]+|0\.0\.0\.0|\[?::1?\]?)$/.test(hostname);
}

/** This machine's addresses on its networks, the likeliest to reach a phone first. */
export function lanAddresses(interfaces = networkInterfaces()): string[] {
  return Object.entries(interfaces)
    .sort(([a], [b]) => Number(VIRTUAL_INTERFACE.test(a)) - Number(VIRTUAL_INTERFACE.test(b)))
    .flatMap(([, addresses]) => addresses ?? [])
    .filter(
      ({ family, internal, address }) => family === 'IPv4' && !internal && !address.startsWith('169.254.'),
    )
    .map(({ address }) => address);
}

export function httpUrl(host: string, port: number): string {
  return `http://${host.includes(':') ? `[${host}]` : host}:${port}`;
}

export function listensEverywhere(host: string): boolean {
  return host === '0.0.0.0' || host === '::';
}

/** Where other devices can reach the server, best first; empty if none can. */
export function reachableUrls({ publicUrl, host }: ServerConfig, port: number): string[] {
  if (publicUrl) return [publicUrl];
  if (listensEverywhere(host)) return lanAddresses().map((address) => httpUrl(address, port));
  return isLoopback(host) ? [] : [httpUrl(host, port)];
}
