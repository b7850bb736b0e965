import { zipSync } from 'fflate';
import { describe, expect, it } from 'vitest';
import { doctorReport, doctorText } from '../../src/report/doctor.js';
import { paletteOf } from '../../src/report/terminal.js';
import { diagnose } from '../../src/runner/diagnose.js';
import { dependency, pom, tags, useCache } from '../project/build-support.js';
import { ENV, project } from '../support/project.js';

const JAR = zipSync({});
const GRADLE = {
  gradlew: '',
  'settings.gradle': "include 'app'",
  'app/build.gradle': `sourceCompatibility = 11
    compileTestJava { options.release = 21; options.encoding = 'GBK' }
    dependencies {
      api 'g:a:1', 'g:only'
      api computed()
    }`,
  'app/src/main/java/A.java': '',
  'app/src/test/java/ATest.java': '',
};

function cache() {
  const store = useCache({ 'g:a:1': { dependencies: dependency('g:gone:2') }, 'g:only:3': {} });
  for (const notation of ['g:a:1', 'g:only:3']) store(notation, '.jar', JAR);
}

function text(files: Record<string, string | Uint8Array>, options = {}) {
  const { dir } = project(files);
  const { modules, warnings } = doctorReport(diagnose({ cwd: dir, ...options }), dir);
  const printed = doctorText(modules, { palette: paletteOf(false), verbose: false });
  return { lines: printed.replace(/\S*\/m2\//g, 'CACHE/').split('\n'), warnings };
}

describe('jvmshift doctor', () => {
  it('says where each setting comes from, what is missing and how to fetch it', () => {
    cache();
    expect(text(GRADLE).lines).toEqual([
      'app (Gradle)',
      '  main: 1 file',
      '    release 11 (sourceCompatibility in app/build.gradle:1)',
      '    encoding guessed for each file (none is declared)',
      '  test: 1 file',
      '    release 21 (release in app/build.gradle:2)',
      '    encoding GBK (options.encoding in app/build.gradle:2)',
      '  2 jars found',
      '    g:only:3 (app/build.gradle:4), the only version cached: CACHE/g/only/3/only-3.jar',
      '  2 missing',
      '    g:gone:2 (for g:a:1): not in the local caches',
      '    api computed() (app/build.gradle:5): the script computes it',
      '  to fetch them, run: ./gradlew testClasses',
      '  give what the script computes with --classpath',
      '',
    ]);
  });

  it('shows what the options override, and skips a missing entry of the classpath', () => {
    const options = { release: 8, classpath: ['a.jar', 'target/classes', 'gone/*'] };
    const { lines, warnings } = text({ ...GRADLE, 'a.jar': JAR }, options);
    expect(lines).toContain('    release 8 (--release or the config)');
    expect(lines.at(-2)).toBe('  1 jar from --classpath or the config');
    expect(warnings).toEqual(
      ['target/classes', 'gone/*'].map((entry) =>
        expect.stringContaining(`skipped, because there is no jar or folder "${entry}"`),
      ),
    );
  });

  it('prints JSON, and fails a check if something is missing', () => {
    cache();
    const files = {
      'pom.xml': pom({
        parent: tags({ groupId: 'g', artifactId: 'top', version: '9' }),
        dependencies: dependency('g:only:3'),
      }),
      'A.java': '',
    };
    const env = { ...ENV, MAVEN_OPTS: process.env.MAVEN_OPTS };
    const { status, stdout } = project(files).jvmshift(['doctor', '--format', 'json', '--check'], { env });
    const origin = { path: 'pom.xml' };
    expect(status).toBe(1);
    expect(JSON.parse(stdout)).toEqual({
      modules: [
        {
          folder: '.',
          tool: 'maven',
          sourceSets: [
            {
              name: 'main',
              files: 1,
              release: { from: 'default', value: 17 },
              encoding: { from: 'default', value: null },
            },
          ],
          jarsFrom: 'build',
          jars: [
            { path: expect.stringMatching(/only-3\.jar$/), dependency: 'g:only:3', origin, isVersionAssumed: false },
          ],
          missing: [{ dependency: 'g:top:9', origin, lacks: 'pom' }],
          fetch: { command: 'mvn dependency:resolve', folder: '.' },
        },
      ],
      warnings: [],
    });
  });
});
