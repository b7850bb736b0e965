import { execFileSync } from 'node:child_process';
import { chromium } from 'playwright-core';

/** Starts the system's Chromium, which scripts/install-test-tools.sh installs. It can look up no host. */
export function launchChromium() {
  const executablePath = execFileSync('which', ['chromium'], { encoding: 'utf8' }).trim();
  return chromium.launch({ executablePath, args: ['--host-resolver-rules=MAP * ~NOTFOUND'] });
}
