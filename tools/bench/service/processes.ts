import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { SNPFRONT } from '../programs';

export interface Started {
  url: string;
  /** One of its metrics that has no labels. */
  metric(name: string): Promise<number>;
  stop(): Promise<unknown>;
}

/** Starts `snpfront serve` or `worker` on loopback, with default settings but no rate limit. */
export async function startProcess(databaseUrl: string, args: string[]): Promise<Started> {
  const child = spawn(SNPFRONT[0], [SNPFRONT[1], ...args, '--metrics-port', '0'], {
    env: {
      ...process.env,
      DATABASE_URL: databaseUrl,
      SNPFRONT_MAX_REQUESTS_PER_MINUTE: '100000000',
    },
  });
  const kill = () => child.kill();
  process.once('exit', kill);
  const exit = once(child, 'close').finally(() => process.off('exit', kill));
  let printed = '';
  await new Promise((resolve, reject) => {
    for (const stream of [child.stdout, child.stderr]) {
      stream.on('data', (text: Buffer) => {
        printed += text.toString();
        if (/ready.*\n/.test(printed) && printed.includes('/metrics')) resolve(null);
      });
    }
    void exit.then(() => reject(new Error(`snpfront ${args[0]} ended: ${printed}`)));
  });
  const metricsUrl = /http:\S+\/metrics/.exec(printed)?.[0] ?? '';
  return {
    url: /ready at (\S+)/.exec(printed)?.[1] ?? '',
    async metric(name) {
      const metrics = await (await fetch(metricsUrl)).text();
      return Number(new RegExp(`^${name} (.+)`, 'm').exec(metrics)?.[1]);
    },
    stop: () => (kill(), exit),
  };
}
