// A Verdaccio of the test's own, with its default limit on a tarball's size. It has no uplink, so it calls no other registry.
import { fork } from 'node:child_process';
import { once } from 'node:events';
import fs from 'node:fs';
import { createServer, type AddressInfo } from 'node:net';
import path from 'node:path';
import { ROOT } from '../support/programs.js';

interface Registry {
  url: string;
  /** Lines for an `.npmrc` that send the `@commav` packages there. */
  settings: string;
  stop(): void;
}

const HOST = '127.0.0.1';

async function freePort(): Promise<number> {
  const server = createServer().listen(0, HOST);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

/** The tarballs end up in `storage` in the given directory. */
export async function startRegistry(directory: string): Promise<Registry> {
  const address = `${HOST}:${await freePort()}`;
  const config = path.join(directory, 'config.yaml');
  const packages = { '@commav/*': { access: '$all', publish: '$all' } };
  const auth = { htpasswd: { file: './htpasswd' } };
  fs.writeFileSync(
    config,
    JSON.stringify({ storage: './storage', auth, uplinks: {}, packages, web: { enable: false } }),
  );

  const program = path.join(ROOT, 'tools/node_modules/verdaccio/bin/verdaccio');
  const child = fork(program, ['--config', config, '--listen', address], {
    execArgv: [],
    stdio: ['ignore', 'ignore', 'inherit', 'ipc'],
  });
  await new Promise((resolve, reject) => {
    child.once('message', resolve).once('exit', (status) => reject(new Error(`Verdaccio ended with status ${status}`)));
  });
  const url = `http://${address}/`;
  // npm refuses to publish without a token, although this registry asks for none.
  return { url, settings: `@commav:registry=${url}\n//${address}/:_authToken=none\n`, stop: () => void child.kill() };
}
