import { defineTransform, knownReleases, UsageError } from 'jvmshift';
import { messageOf } from '../deprecation/messages.js';
import { mayAnyCallDeprecated } from '../deprecation/offence.js';
import { fixAll } from './fixes/fixer.js';
import { missingClassAt, offenceAt } from './offences.js';
import { Releases } from './releases.js';
import { findUses } from './uses.js';

export default defineTransform({
  name: 'deprecated-api',
  description: 'Report uses of deprecated or removed APIs, and rewrite those whose replacement behaves the same.',
  options: {
    target: {
      type: 'integer',
      placeholder: 'RELEASE',
      description: 'also report what this Java release deprecates or has removed, and count the uses of each API',
    },
    fix: { type: 'boolean', description: "apply the JDK's equivalent replacements, and those of @InlineMe" },
  },
  // A replacement may be deprecated too, and of two nested calls a round rewrites the inner one.
  repeats: true,

  validate({ target }) {
    if (target === undefined) return;
    const { oldest, newest } = knownReleases();
    if (target < oldest || target > newest) {
      throw new UsageError(`--target ${target} is not a known Java release; give one from ${oldest} to ${newest}`);
    }
  },

  mayApply({ source, language, absolutePath }, { project }, { target }) {
    if (language !== 'java' || target !== undefined) return true;
    if (project.deprecatedNamesFor(absolutePath).mayBeUsedIn(source)) return true;
    return mayAnyCallDeprecated(project.constructionsIn(source, absolutePath));
  },

  transform(file, api, { target, fix }) {
    const root = api.j(file.source);
    const releases = new Releases(api.project, file.absolutePath, target);
    const uses = findUses(api.analysis, releases).filter(({ name }) => !name.isIgnored);
    const offences = uses.flatMap((use) => offenceAt(use, releases, api.types) ?? missingClassAt(use, releases) ?? []);
    const obstacles = fix ? fixAll(offences, root, api.analysis) : undefined;
    const output = root.toSource();
    for (const offence of offences) {
      if (obstacles && !obstacles.has(offence)) continue;
      offence.use.name.report(messageOf(offence, obstacles?.get(offence)), { certain: !offence.doubt });
    }
    const isLastRound = output === file.source;
    if (target !== undefined && isLastRound) {
      for (const { api: name, doubt } of offences) api.stats(doubt ? `${name}, uncertain` : name);
    }
    if (uses.some(({ kind, missingClass }) => kind === 'import' && missingClass !== undefined)) {
      api.caveat('some classes were not found, so their uses were not checked for deprecation; give --classpath');
    }
    return output;
  },
});
