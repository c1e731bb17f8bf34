#!/usr/bin/env node
import { existsSync } from 'node:fs';
import type { AddressInfo } from 'node:net';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { exportSite } from './export-site.ts';
import { serve } from './serve.ts';

const USUAL_PORT = 4321;
const USAGE = `Convolution and Back, an interactive textbook.

  convolution-and-back [--port N]   Serve the book on this computer (port ${USUAL_PORT}, or a free one)
  convolution-and-back export DIR   Write the site into a new or empty folder, for any static host`;

const site = fileURLToPath(new URL('../../dist', import.meta.url));

async function serveSite(asked: string | undefined): Promise<void> {
  if (asked !== undefined && !(/^\d+$/.test(asked) && Number(asked) < 65536)) {
    throw new Error(`The port must be a whole number from 0 to 65535, not “${asked}”.`);
  }
  const server = await serve(site, { port: Number(asked ?? USUAL_PORT) }).catch(
    (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EADDRINUSE') throw error;
      if (asked) throw new Error(`Port ${asked} is in use. Choose another with --port.`);
      return serve(site, { port: 0 });
    },
  );
  const { port } = server.address() as AddressInfo;
  console.log(`Convolution and Back is at http://127.0.0.1:${port}/\nPress Ctrl+C to stop.`);
}

async function main(): Promise<void> {
  const { values, positionals } = parseArgs({
    options: { port: { type: 'string' }, help: { type: 'boolean', short: 'h' } },
    allowPositionals: true,
  });
  if (values.help) return console.log(USAGE);
  if (!existsSync(site)) throw new Error('The site has not been built. Run `npm run build` first.');
  if (positionals.length === 0) return serveSite(values.port ?? process.env.PORT);
  const [command, folder] = positionals;
  if (command !== 'export') throw new Error(`“${command}” is not a command.\n\n${USAGE}`);
  if (positionals.length !== 2 || !folder) throw new Error(`export takes one folder.\n\n${USAGE}`);
  await exportSite(site, folder);
  console.log(`The site is in ${folder}. Any static server can carry it, under any path.`);
}

await main().catch((error: Error) => {
  console.error(error.message);
  process.exitCode = 1;
});
