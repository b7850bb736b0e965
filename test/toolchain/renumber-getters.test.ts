import { readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { transformFiles } from 'jvmshift';
import { expect, test } from 'vitest';
import { groovyClasspath } from '../../scripts/groovy-classpath.mjs';
import { project, ROOT } from '../support/project.js';
import { compileGroovy, stdoutOf } from './jvm.js';

/** Prints what each method without parameters returns, for every class in a folder that can be made. */
const PROBE = `
import java.lang.reflect.*;
import java.nio.file.*;

public class Probe {
    public static void main(String[] args) throws Exception {
        Path folder = Path.of(args[0]);
        for (Path file : Files.walk(folder).filter(Files::isRegularFile).toList()) {
            String name = folder.relativize(file).toString().replace(".class", "").replace(java.io.File.separator, ".");
            if (name.contains("$")) continue;
            Class<?> type = Class.forName(name);
            if (type.isInterface()) continue;
            Constructor<?> constructor = type.getDeclaredConstructor();
            constructor.setAccessible(true);
            Object object = constructor.newInstance();
            Method[] methods = type.getDeclaredMethods();
            AccessibleObject.setAccessible(methods, true);
            for (Method method : methods) if (method.getName().matches("init|run")) method.invoke(object);
            for (Method method : methods) {
                boolean isRead = method.getReturnType() != void.class && method.getParameterCount() == 0;
                if (!isRead || method.isSynthetic() || method.getName().matches("run|getMetaClass")) continue;
                System.out.println(name + "." + method.getName() + "=" + method.invoke(object));
            }
        }
    }
}`;

type Files = Record<string, string>;

function fixturesIn(job: string) {
  const folder = join(ROOT, '__testfixtures__/renumber-getters', job);
  const read = (name: string) => readFileSync(join(folder, name), 'utf8');
  const paths = readdirSync(folder, { recursive: true, encoding: 'utf8' });
  return paths.flatMap((settings) => {
    const name = /^(\w+)\.settings\.json$/.exec(settings)?.[1];
    if (!name) return [];
    const inputs = paths.filter((path) => path.startsWith(`${name}.input`) && /\.(java|groovy)$/.test(path));
    const files = Object.fromEntries(inputs.map((path) => [path.replace('.input', ''), read(path)]));
    return [{ files, options: JSON.parse(read(settings)).options }];
  });
}

function valuesOf(files: Files): Files {
  const folder = project({ ...files, 'Probe.java': PROBE });
  const sources = (extension: string) => Object.keys(files).filter((path) => path.endsWith(extension));
  const classpath = ['out', groovyClasspath()].join(delimiter);
  stdoutOf(folder, 'javac', '-d', 'out', ...sources('.java'));
  compileGroovy(folder, sources('.groovy'), 'out', classpath);
  const lines = stdoutOf(folder, 'java', '-cp', classpath, 'Probe.java', 'out').split(/\r?\n/);
  return Object.fromEntries(lines.filter((line) => line.includes('=')).map((line) => line.split('=')));
}

test('compiled and run, each getter of the fixtures still returns its item', async () => {
  const [before, after]: [Files, Files] = [{}, {}];
  for (const { files, options } of [...fixturesIn('insert'), ...fixturesIn('remove')]) {
    Object.assign(before, files);
    Object.assign(after, (await transformFiles(files, 'renumber-getters', { options })).files);
  }
  const [old, now] = [valuesOf(before), valuesOf(after)];
  const differences = Object.keys({ ...old, ...now }).filter((method) => old[method] !== now[method]);

  expect(Object.keys(old).length).toBeGreaterThan(40);
  expect(Object.fromEntries(differences.map((method) => [method, now[method]]))).toEqual({
    // The getters that come and go.
    'Builder.getVenus': 'Venus',
    'Chained.getQa': 'qa',
    'Constructors.getLint': 'lint',
    'Documented.getZipCode': 'zip code',
    'DoubleBrace.week': 'week',
    'Enums.getAmber': 'AMBER',
    'FromTheEnd.getQa': 'qa',
    'Script.getBeta': 'beta',
    'Flags.isHidden': undefined,
    // Whole lists.
    'Builder.planets': '[Mercury, Venus, Earth]',
    'Chained.getEnvs': '[dev, qa, stage, prod]',
    'Commands.getEnvs': '[dev, qa, stage, prod]',
    'FromTheEnd.getEnvs': '[dev, qa, prod]',
    'Reported.joined': 'a,b,c,d4',
    'Results.guarded': '[a, b, c]',
    'shop.Entity.getFields': '[id, created, version]',
    // What is reported, or shielded by a comment.
    'FromTheEnd.nextToLast': 'qa',
    'Reported.all': '[a, b, c, d]',
    'Reported.head': '[a, b, c]',
    'Reported.isWhole': 'false',
    'Reported.open': 'b',
    'Reported.pinned': 'b',
    'Reported.shared': 'by',
  });
});
