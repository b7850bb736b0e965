// javac's warnings about deprecated constructors, and how they line up with our findings.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { javaFilesIn, jdkTool } from '../jdk.mjs';

/** A constructor is the member that has its class's name. */
const WARNING =
  /^(.+\.java):(\d+): warning: \[(?:deprecation|removal)\] (?:<[^>]*>)?(?:[\w$]+\.)*([\w$]+)\(.*\) in (?:[\w$]+\.)*\3 has been.*\r?\n.*\r?\n([ \t]*)\^/gm;

/** Compiles the folder, and throws if that fails. */
export function javacWarnings(folder, { classpath = [], module } = {}) {
  const scratch = mkdtempSync(join(tmpdir(), 'jvmshift-javac-'));
  try {
    const list = join(scratch, 'files');
    writeFileSync(
      list,
      javaFilesIn(folder)
        .map((path) => JSON.stringify(path))
        .join('\n'),
    );
    const javac = jdkTool('javac');
    const machine = ['-Duser.language=en', '-Xmx3g', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1'].map(
      (flag) => `-J${flag}`,
    );
    const lint = ['-Xlint:deprecation,removal', '-Xmaxwarns', '1000000', '-proc:none', '-encoding', 'ISO-8859-1'];
    const paths = ['-d', scratch, '-classpath', classpath.join(delimiter) || scratch];
    if (module) paths.push('--patch-module', `${module}=${folder}`);
    const { status, stderr, error } = spawnSync(javac, [...machine, ...lint, ...paths, `@${list}`], {
      encoding: 'utf8',
      maxBuffer: Infinity,
    });
    if (status !== 0)
      throw new Error(
        error?.message ??
          `${folder} does not compile:\n${stderr
            .match(/^.*error:.*$/gm)
            ?.slice(0, 10)
            .join('\n')}`,
      );
    const warnings = Array.from(stderr.matchAll(WARNING), ([, path, line, name, indent]) => ({
      path,
      line: Number(line),
      name,
      column: indent.length,
    }));
    return [...new Map(warnings.map((warning) => [JSON.stringify(warning), warning])).values()];
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** javac puts an implicit super() at the brace of the body, which may stand some lines below the name. */
function lastLineOf({ path, line, message }, cwd) {
  if (!message.startsWith('the implicit')) return line;
  const lines = readFileSync(resolve(cwd, path), 'latin1').split(/\r\n?|\n/);
  return line + lines.slice(line - 1).findIndex((text) => text.includes('{'));
}

/** Pairs each finding with a warning in its file, on its lines and about its class. */
export function pairUp(findings, warnings, cwd) {
  const missed = new Set(warnings);
  const wrong = findings.filter((finding) => {
    const path = resolve(cwd, finding.path);
    const isAbout = (warning) =>
      warning.path === path &&
      warning.line >= finding.line &&
      warning.line <= lastLineOf(finding, cwd) &&
      finding.message.includes(`${warning.name}(`);
    return !missed.delete([...missed].find(isAbout));
  });
  return { wrong, missed: [...missed] };
}
