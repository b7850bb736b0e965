import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { homedir, tmpdir } from 'node:os';
import { join } from 'node:path';

/** The release that judges jvmshift's answers, and from which data/groovy.bin is made. */
export const GROOVY_VERSION = '5.1.3';

/**
 * The path of Groovy's core jar, which Maven fetches if the local repository lacks it.
 *
 * @param {string} version
 * @returns {string}
 */
export function groovyClasspath(version = GROOVY_VERSION) {
  // Groovy changed its Maven group with version 4.
  const group = Number.parseInt(version, 10) >= 4 ? 'org.apache.groovy' : 'org.codehaus.groovy';
  return mavenJar(`${group}:groovy:${version}`);
}

/**
 * The path of a jar in the local repository, which Maven fetches if it is not there.
 *
 * @param {string} coordinates `group:artifact:version`
 * @returns {string}
 */
export function mavenJar(coordinates) {
  const [group, artifact, version] = coordinates.split(':');
  const repository = join(homedir(), '.m2', 'repository');
  const jar = join(repository, ...group.split('.'), artifact, version, `${artifact}-${version}.jar`);
  if (!existsSync(jar)) fetchArtifact(coordinates, repository);
  return jar;
}

function fetchArtifact(artifact, repository) {
  const options = [`-Dartifact=${artifact}`, '-Dtransitive=false', `-Dmaven.repo.local=${repository}`];
  try {
    execFileSync('mvn', ['--quiet', '--batch-mode', 'dependency:get', ...options], { cwd: tmpdir(), encoding: 'utf8' });
  } catch (cause) {
    const reason = cause.code === 'ENOENT' ? 'mvn is not on the PATH; install Maven' : cause.stdout || cause.message;
    throw new Error(`Cannot fetch ${artifact}: ${reason}`, { cause });
  }
}
