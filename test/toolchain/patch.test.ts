import { expect, test } from 'vitest';
import { project } from '../support/project.js';
import { AWKWARD_FILES, MODERNIZE } from '../support/samples.js';

test("patch -p1 of --dry's output gives the bytes of a real run", () => {
  const [real, dry] = [project(AWKWARD_FILES), project(AWKWARD_FILES)];
  real.jvmshift(MODERNIZE);
  expect(dry.spawn('patch', ['-p1'], { input: dry.jvmshift([...MODERNIZE, '--dry']).bytes })).toMatchObject({
    status: 0,
  });
  for (const name of Object.keys(AWKWARD_FILES)) {
    expect(dry.bytes(name), name).toEqual(real.bytes(name));
    expect(dry.bytes(name), name).not.toEqual(Buffer.from(AWKWARD_FILES[name]));
  }
});
