import { defineTransform } from 'jvmshift';
import { updateBuilds } from './build/index.js';
import { factsOf, type Facts } from './facts.js';
import { Migration } from './migration.js';
import { type Plan, planOf } from './plan.js';
import { migrate } from './steps/index.js';
import type { Question } from './survey.js';

/** The scan tries the migration on each file, the plan decides which files move, and the same steps then edit those. */
export default defineTransform<Record<string, never>, Facts, Plan, Question>({
  name: 'junit5',
  description: 'Move tests from JUnit 3 and 4 to Jupiter, with their Maven or Gradle build.',
  libraries: ['junit4.api', 'junit5.api', 'junit-extensions.api'],
  replans: true,
  // The plan chooses the files to scan, as it takes the build to tell which are tests.
  mentions: (_options, plan) => (plan ? undefined : []),

  scan(file, api) {
    const offers = api.plan?.offers[file.path];
    return offers && factsOf(new Migration(api.j(file.source), api, offers), api);
  },

  plan: planOf,

  mayApply: ({ path }, { plan }) => Object.hasOwn(plan.moving, path),

  transform(file, api) {
    const offers = api.plan.moving[file.path];
    if (!offers) return null;
    const root = api.j(file.source);
    migrate(new Migration(root, api, offers));
    api.stats('files moved to JUnit 5');
    return root.toSource();
  },

  transformProject(project) {
    const { findings, sources } = project.plan;
    updateBuilds(project, sources);
    for (const { path, reason, certain, at } of findings)
      project.file(path)?.report(`stays on JUnit 4: ${reason}`, { certain, ...(at && { at }) });
  },
});
