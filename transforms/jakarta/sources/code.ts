import { defineTransform, type Root } from 'jvmshift';
import { checkOptions, OPTIONS } from '../options.js';
import { apiOf, isExcepted } from '../packages.js';
import { replaceGrabs } from './grabs.js';
import { renameModules } from './module-names.js';
import { usesIn } from './uses.js';
import { importNamesThatWouldClash, removeUnusedSharedWildcard } from './wildcards.js';

function reportOwnPackage(root: Root): void {
  if (!apiOf(root.packageName)) return;
  const advice = 'delete it if it stands in for a class of the API, or else move it with change-package';
  root.node.child('package_declaration')?.report(`this file is itself in ${root.packageName}: ${advice}`);
}

export default defineTransform({
  name: 'code',
  description: 'Change the imports, qualified names and module names.',
  options: OPTIONS,
  validate: checkOptions,
  verify: false,
  mentions: ['javax', ['module', 'requires']],

  transform(file, { j, analysis, project, caveat }, { except, ee }) {
    const root = j(file.source);
    const uses = usesIn(root, analysis, project, except);
    const reported = new Set<string>();
    for (const { api, hold, place, rewrite } of uses) {
      if (!hold) rewrite(`javax.${api} is now jakarta.${api}`);
      if (hold?.kind === 'hosted') caveat(hold.reason);
      if (hold?.kind !== 'obstacle' || reported.has(hold.reason)) continue;
      place.report(hold.reason);
      reported.add(hold.reason);
    }
    importNamesThatWouldClash(
      root,
      analysis,
      uses.flatMap(({ name, hold }) => (hold ? [] : name)),
    );
    if (!isExcepted('annotation', except)) removeUnusedSharedWildcard(root, analysis);
    renameModules(root, except);
    if (file.language === 'groovy') replaceGrabs(root, uses, ee === '10' ? '10' : '9');
    reportOwnPackage(root);
    return root.toSource();
  },
});
