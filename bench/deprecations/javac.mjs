// javac's warnings about deprecated APIs, and how they line up with our findings.
import { spawnSync } from 'node:child_process';
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, join, resolve } from 'node:path';
import { javaFilesIn, jdkTool } from '../jdk.mjs';

const WARNING =
  /^(.+\.java):(\d+): warning: \[(?:deprecation|removal)\] (?:<[^>]*>)?(?:[\w$]+\.)*([\w$]+)(\(.*\))? in (.+?) has been.*\r?\n.*\r?\n([ \t]*)\^/gm;

/** The simple name of what a finding is about, and its parameters if it has any. */
const SUBJECT = /([\w$]+)(\([^()]*\))?(?:, which)? is deprecated/;

function warningOf([, path, line, name, parameters, owner, indent]) {
  // A constructor is the member that has its class's name.
  const isConstructor = parameters !== undefined && owner.split('.').at(-1) === name;
  return { path, line: Number(line), column: indent.length, name, isCall: parameters !== undefined, isConstructor };
}

/** Compiles the folder, and throws if that fails. Without `everyApi`, only the warnings about constructors count. */
export function javacWarnings(folder, { classpath = [], module, everyApi = false } = {}) {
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
    const warnings = Array.from(stderr.matchAll(WARNING), warningOf).filter((each) => everyApi || each.isConstructor);
    return [...new Map(warnings.map((warning) => [JSON.stringify(warning), warning])).values()];
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
}

/** javac puts an implicit super() at the brace of the body, and a member at the dot before it, maybe on another line. */
function linesOf({ path, line, message }, cwd) {
  const lines = readFileSync(resolve(cwd, path), 'latin1').split(/\r\n?|\n/);
  const first = /\.\s*$/.test(lines[line - 2] ?? '') ? line - 1 : line;
  const below = message.startsWith('the implicit') ? lines.slice(line - 1).findIndex((text) => text.includes('{')) : 0;
  return [first, line + below];
}

/** Pairs each finding with a warning in its file, on its lines and about its class or member. */
export function pairUp(findings, warnings, cwd) {
  const missed = new Set(warnings);
  const wrong = findings.filter((finding) => {
    const path = resolve(cwd, finding.path);
    const [first, last] = linesOf(finding, cwd);
    const [, name, parameters] = SUBJECT.exec(finding.message) ?? [];
    const isAbout = (warning) =>
      warning.path === path &&
      warning.line >= first &&
      warning.line <= last &&
      warning.name === name &&
      warning.isCall === (parameters !== undefined);
    return !missed.delete([...missed].find(isAbout));
  });
  return { wrong, missed: [...missed] };
}
