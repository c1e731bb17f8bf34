// npm runs this before it packs, which an install from a git URL does too. It also runs it after installing the
// dependencies of a checkout, where nothing needs building yet.
import { execSync } from 'node:child_process';
import { realpathSync } from 'node:fs';

const { npm_command: command, INIT_CWD: calledFrom = '.' } = process.env;
const isOwnInstall =
  ['install', 'ci', 'update'].includes(command) && realpathSync(calledFrom) === realpathSync('.');

// The build's log goes to stderr, since `npm pack` prints the tarball's name on stdout.
if (!isOwnInstall) execSync('npm run build && npm run build:lib', { stdio: ['ignore', 2, 2] });
