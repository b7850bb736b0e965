// A compiler that stays running, and says whether a changed copy of a project compiles.
import { execFileSync, spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { groovyClasspath } from '../../scripts/groovy-classpath.mjs';
import { jdkTool } from '../jdk.mjs';

const FLAGS = ['-Xss16m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1'];
const JAVA_JUDGE = fileURLToPath(new URL('../errors/Judge.java', import.meta.url));
const GROOVY_JUDGE = fileURLToPath(new URL('GroovyJudge.java', import.meta.url));

export class Judge {
  #folder = mkdtempSync(join(tmpdir(), 'jvmshift-judge-'));
  #files;
  #classpath;
  #isGroovy;
  #process;
  #answers;

  /** `files` are texts by their paths: all Java, or all Groovy. They must compile as they are. */
  constructor(files, classpath) {
    this.#files = files;
    this.#classpath = classpath;
    this.#isGroovy = Object.keys(files).some((path) => path.endsWith('.groovy'));
    const paths = this.#write('original', files);
    if (!this.#isGroovy) {
      const flags = ['-proc:none', '-nowarn', '-encoding', 'UTF-8', '-d', join(this.#folder, 'classes')];
      execFileSync(jdkTool('javac'), [...flags, '-cp', classpath.join(delimiter), ...paths], { stdio: 'pipe' });
    }
    const program = this.#isGroovy
      ? ['-cp', [groovyClasspath(), ...classpath].join(delimiter), GROOVY_JUDGE]
      : [JAVA_JUDGE];
    this.#process = spawn(jdkTool('java'), [...FLAGS, ...program], { stdio: ['pipe', 'pipe', 'inherit'] });
    this.#answers = createInterface({ input: this.#process.stdout })[Symbol.asyncIterator]();
  }

  /** The first error, if any. With `isLocal` no declaration has changed, so only the changed files are compiled. */
  async errorIn(files, isLocal) {
    const entries = Object.entries(files);
    const changed = this.#write(
      'changed',
      Object.fromEntries(entries.filter(([path, text]) => text !== this.#files[path])),
    );
    const isPartial = isLocal && !this.#isGroovy;
    const same = entries.flatMap(([path, text]) =>
      text === this.#files[path] ? join(this.#folder, 'original', path) : [],
    );
    const classpath = [...this.#classpath, join(this.#folder, isPartial ? 'classes' : 'none')];
    const flags = this.#isGroovy ? [] : ['-proc:none', '-cp', classpath.join(delimiter)];
    this.#process.stdin.write(`${[...flags, ...changed, ...(isPartial ? [] : same)].join('\t')}\n`);
    const { value, done } = await this.#answers.next();
    if (done) throw new Error('the compiler has stopped');
    return value.split('\t')[0].replaceAll(join(this.#folder, '/'), '') || undefined;
  }

  close() {
    this.#process.stdin.end();
    rmSync(this.#folder, { recursive: true, force: true });
  }

  #write(name, files) {
    return Object.entries(files).map(([path, text]) => {
      const absolute = join(this.#folder, name, path);
      mkdirSync(dirname(absolute), { recursive: true });
      writeFileSync(absolute, text);
      return absolute;
    });
  }
}
