import { readdirSync, readFileSync, renameSync, mkdirSync } from 'node:fs';
import { delimiter, dirname, join, relative } from 'node:path';
import { describe, expect, it } from 'vitest';
import { groovyClasspath } from '../../scripts/groovy-classpath.mjs';
import { project, ROOT } from '../support/project.js';
import { stdoutOf } from './jvm.js';

function filesIn(folder: string): string[] {
  const entries = readdirSync(folder, { recursive: true, withFileTypes: true }).filter((entry) => entry.isFile());
  return entries.map((entry) => relative(folder, join(entry.parentPath, entry.name)));
}

/** Compiles the project with javac and runs its Main, in Groovy if that is a script. */
function printedBy(folder: ReturnType<typeof project>, classes: string): string {
  const sources = filesIn(folder.dir);
  const javaFiles = sources.filter((name) => name.endsWith('.java'));
  if (javaFiles.length > 0) stdoutOf(folder, 'javac', '-Xdoclint:reference', '-d', classes, ...javaFiles);
  const main = sources.includes('Main.groovy')
    ? [[groovyClasspath(), classes, '.'].join(delimiter), 'groovy.ui.GroovyMain', 'Main.groovy']
    : [classes, 'Main'];
  return stdoutOf(folder, 'java', '-cp', ...main);
}

describe.each(['rename-method', 'change-type'])('%s', (transform) => {
  const fixtures = join(ROOT, '__testfixtures__', transform);
  // A fixture without a Main is about resources and reports, and has nothing to run.
  const hasMain = (name: string) => filesIn(join(fixtures, `${name}.input`)).some((path) => /\bMain\.\w+$/.test(path));
  const names = readdirSync(fixtures)
    .flatMap((name) => /^(.*)\.input$/.exec(name)?.[1] ?? [])
    .filter(hasMain);

  it.each(names)('leaves %s compiling and printing the same', (name) => {
    const input = join(fixtures, `${name}.input`);
    const copy = project(Object.fromEntries(filesIn(input).map((path) => [path, readFileSync(join(input, path))])));
    const before = printedBy(copy, 'before');
    const { options } = JSON.parse(readFileSync(join(fixtures, `${name}.settings.json`), 'utf8'));
    const flags = Object.entries<string>(options).flatMap(([flag, value]) => [`--${flag}`, value]);
    const { status, stderr } = copy.jvmshift(['-t', transform, ...flags]);
    expect([status, stderr]).toEqual([0, expect.stringMatching(/: [1-9]\d* changed/)]);
    for (const [, from = '', to = ''] of stderr.matchAll(/^(\S+?):\d+:\d+: move this file to (\S+)/gm)) {
      mkdirSync(dirname(copy.path(to)), { recursive: true });
      renameSync(copy.path(from), copy.path(to));
    }
    expect(printedBy(copy, 'after')).toBe(before);
  });
});

describe('with no move by hand', () => {
  const FILES = {
    'inn/Room.java': 'package inn;\n\npublic interface Room { class Suite implements Room { } }\n',
    'inn/Room.properties': 'beds=2\n',
    'inn/Free.java':
      'package inn;\n\nimport java.lang.annotation.*;\n\n@Target(ElementType.TYPE_USE) public @interface Free { }\n',
    'META-INF/services/inn.Room': 'inn.Room$Suite\n',
    'Main.java': `import inn.*;

      class Main {
        static class Guest { }
        static @Free Room first = java.util.ServiceLoader.load(Room.class).iterator().next();
        public static void main(String[] args) {
          System.out.println(first.getClass().getSimpleName() + (Room.class.getResource("Room.properties") != null));
        }
      }`,
  };

  it.each([
    'change-package --from inn --to hotel.core',
    // Guest is taken in Main, so the annotated name becomes qualified. The resource keeps its name and place.
    'change-type --from inn.Room --to inn.Guest --move',
  ])('%s leaves services and resources to be found', (command) => {
    const copy = project(FILES);
    expect(copy.jvmshift(['-t', ...command.split(' ')]).status).toBe(0);
    stdoutOf(copy, 'javac', ...filesIn(copy.dir).filter((name) => name.endsWith('.java')));
    expect(stdoutOf(copy, 'java', '-cp', '.', 'Main').trim()).toBe('Suitetrue');
  });
});
