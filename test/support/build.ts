import { execFileSync } from 'node:child_process';

/** Tests of the command line and of worker threads run the bundle. */
export default function build() {
  execFileSync(process.execPath, ['scripts/build.mjs'], { stdio: 'inherit' });
}
