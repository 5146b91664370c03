import { once } from 'node:events';
import type { Server } from 'node:http';
import { isIPv6, type AddressInfo } from 'node:net';
import { InputError } from '@snpfront/core';

const DEFAULT_PORTS = Array.from({ length: 20 }, (_, i) => 4000 + i);

/** Returns the URL to open. Without a port, takes the first free one from 4000. */
export async function listen(
  server: Server,
  host: string,
  port?: number,
  flagPrefix = '--',
): Promise<string> {
  const candidates = port === undefined ? DEFAULT_PORTS : [port];
  for (const candidate of candidates) {
    try {
      await once(server.listen(candidate, host), 'listening');
    } catch (error) {
      const { code, message } = error as NodeJS.ErrnoException;
      if (code === 'EADDRINUSE') continue;
      throw new InputError(
        `Cannot listen on ${host} (${message}). Check ${flagPrefix}host and ${flagPrefix}port.`,
      );
    }
    const name = ['0.0.0.0', '::'].includes(host) ? '127.0.0.1' : host;
    return `http://${isIPv6(name) ? `[${name}]` : name}:${(server.address() as AddressInfo).port}`;
  }
  throw new InputError(`Port ${candidates[0]} is in use. Choose another with ${flagPrefix}port.`);
}
