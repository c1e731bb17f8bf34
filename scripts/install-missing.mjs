// Runs on the host's own Node, before any dependency is there.
import { execSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';

const read = (path) => JSON.parse(readFileSync(path, 'utf8'));
const { packages } = read('package-lock.json');
const wanted = Object.keys({ ...packages[''].dependencies, ...packages[''].devDependencies });

function isInstalled(name) {
  const manifest = `node_modules/${name}/package.json`;
  return existsSync(manifest) && read(manifest).version === packages[`node_modules/${name}`].version;
}

if (!wanted.every(isInstalled)) {
  console.log('Installing the dependencies.');
  execSync('npm ci --include=dev --no-audit --no-fund', { stdio: 'inherit' });
}
