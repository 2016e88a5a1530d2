const { spawnSync } = require('node:child_process');
const fs = require('node:fs');
const path = require('node:path');

/** The path of the first of these programs that is on the `PATH`. */
function findProgram(...names) {
  const folders = (process.env.PATH ?? '').split(path.delimiter);
  return names
    .flatMap((name) => folders.map((folder) => path.join(folder, name)))
    .find((file) => fs.existsSync(file));
}

const canInstallFromDebian = () => process.getuid?.() === 0 && fs.existsSync('/etc/debian_version');

/** Installs Debian packages, and shows the installer's output only if it fails. */
function installFromDebian(packages) {
  const options = { env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' }, encoding: 'utf8' };
  const apt = (...args) =>
    spawnSync('apt-get', ['-qq', '-o', 'DPkg::Lock::Timeout=300', ...args], options);
  apt('update');
  const { status, stderr } = apt('install', '-y', '--no-install-recommends', ...packages);
  if (status !== 0) console.error(stderr);
  return status === 0;
}

module.exports = { findProgram, canInstallFromDebian, installFromDebian };
