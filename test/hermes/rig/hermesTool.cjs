const path = require('node:path');

const FOLDERS = { 'linux x64': 'linux64-bin', 'darwin x64': 'osx-bin', 'darwin arm64': 'osx-bin' };
const machine = `${process.platform} ${process.arch}`;

/** Whether the rig runs here. It needs named pipes, and hermes-engine-cli's build of the VM. */
const hasHermes = machine in FOLDERS;

function hermesTool(name) {
  if (!hasHermes) {
    throw new Error(`The rig does not run on ${machine}. Use ${Object.keys(FOLDERS).join(', ')}.`);
  }
  return path.join(__dirname, '../../node_modules/hermes-engine-cli', FOLDERS[machine], name);
}

module.exports = { hasHermes, hermesTool };
