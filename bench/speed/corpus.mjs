import { execFileSync } from 'node:child_process';
import * as fs from 'node:fs';
import { dirname, join, relative } from 'node:path';
import { sourcesIn } from '../groovy-parser/sources.mjs';

const HOOK_FILES = 5;

/** Unpacks the source of the JDK that JAVA_HOME or the PATH names: that of some modules, or all. */
export function jdkSource(scratch, modules = []) {
  const javac = () => fs.realpathSync(execFileSync('sh', ['-c', 'command -v javac'], { encoding: 'utf8' }).trim());
  const archive = join(process.env.JAVA_HOME ?? dirname(dirname(javac())), 'lib', 'src.zip');
  if (!fs.existsSync(archive)) throw new Error(`${archive} is missing; install the JDK's source, or name a folder`);
  const folder = join(scratch, 'jdk');
  fs.mkdirSync(folder);
  execFileSync('jar', ['xf', archive, ...modules], { cwd: folder });
  return folder;
}

function write(path, content) {
  fs.mkdirSync(dirname(path), { recursive: true });
  fs.writeFileSync(path, content);
}

/**
 * A repository of the folder's Java files and poms. `stageNext` commits what is staged, and stages an edit in five further
 * files. Those are taken in the order of how near their size is to the median.
 */
export function stagedRepository(folder, scratch) {
  const top = fs.mkdtempSync(join(scratch, 'repository-'));
  const git = (...args) =>
    execFileSync(
      'git',
      ['-c', 'user.name=bench', '-c', 'user.email=bench@example.invalid', '-c', 'gc.auto=0', ...args],
      { cwd: top },
    );
  const files = sourcesIn(folder, 'java').map((path) => {
    const copy = join(top, relative(folder, path));
    write(copy, fs.readFileSync(path));
    // Git must read a file that is no older than its index again and again; a checkout in use has none of those.
    fs.utimesSync(copy, 1e9, 1e9);
    return { copy, size: fs.statSync(path).size };
  });
  for (const path of sourcesIn(folder, 'pom')) write(join(top, relative(folder, path)), fs.readFileSync(path));
  git('init', '-q');
  git('add', '.');
  const median = files.map(({ size }) => size).sort((a, b) => a - b)[files.length >> 1];
  files.sort((a, b) => Math.abs(a.size - median) - Math.abs(b.size - median));
  function stageNext() {
    git('commit', '-qm', 'next');
    const typical = files.splice(0, HOOK_FILES);
    files.push(...typical);
    for (const { copy } of typical) fs.appendFileSync(copy, '// edited\n');
    git('add', ...typical.map(({ copy }) => copy));
  }
  return { top, stageNext };
}

/** The folder's Java files `times` over. Each further copy has packages of its own, and imports java.* from the first. */
export function multiplied(folder, times, scratch) {
  const top = join(scratch, 'multiplied');
  for (const path of sourcesIn(folder, 'java')) {
    const text = fs.readFileSync(path, 'latin1');
    const name = relative(folder, path);
    const packageFolder = /^package ([\w.]+)/m.exec(text)?.[1].replaceAll('.', '/') ?? '';
    const at = Math.max(0, name.lastIndexOf(`${packageFolder}/`));
    write(join(top, name), Buffer.from(text, 'latin1'));
    for (let copy = 1; copy < times; copy++) {
      const moved = text.replace(/^(package |import (?:static )?(?!static |java\.))/gm, `$1copy${copy}.`);
      write(join(top, name.slice(0, at), `copy${copy}`, name.slice(at)), Buffer.from(moved, 'latin1'));
    }
  }
  return top;
}

/** A folder with one generated class, each of whose methods has something for optional-unwrap to rewrite. */
export function generatedClass(methodCount, scratch) {
  const folder = fs.mkdtempSync(join(scratch, 'generated-'));
  const method = (_, index) =>
    `  String method${index}(Optional<String> value) {\n    // Number ${index}\n    return value.isPresent() ? value.get() : null;\n  }\n`;
  const methods = Array.from({ length: methodCount }, method).join('\n');
  write(join(folder, 'Generated.java'), `import java.util.Optional;\n\nclass Generated {\n${methods}}\n`);
  return folder;
}
