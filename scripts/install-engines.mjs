// Installs what the tests need to run in Firefox and WebKit too, as root on Debian.
import { missingEngines } from './lib/engines.cjs';
import { canInstallFromDebian, installFromDebian } from './lib/programs.cjs';

const { titles, packages } = missingEngines();
if (packages.length) {
  console.log(`Installing Debian's packages for ${titles}…`);
  if (!canInstallFromDebian() || !installFromDebian(packages)) {
    console.error(`Could not install them. As root, run: apt-get install ${packages.join(' ')}`);
    process.exit(1);
  }
}
