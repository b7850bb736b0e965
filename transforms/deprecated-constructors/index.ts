import { defineTransform } from 'jvmshift';
import { fix } from '../deprecation/constructor-fixes/fixer.js';
import { mayBeNamedIn, parseBan } from './forbidden.js';
import { findGroovySites } from '../deprecation/groovy-sites.js';
import { mark } from './marks.js';
import { messageOf } from '../deprecation/messages.js';
import { type ConstructorOffence, mayAnyCallDeprecated, placesThatMayCallDeprecated } from '../deprecation/offence.js';
import { offenceAt } from './offences.js';
import { findSites } from '../deprecation/sites.js';

export default defineTransform({
  name: 'deprecated-constructors',
  description:
    'Report calls of deprecated constructors, and rewrite those that have a replacement that behaves the same.',
  options: {
    forbid: {
      type: 'strings',
      placeholder: 'CONSTRUCTOR',
      description: "also report this constructor, such as 'com.acme.Client(String)'; it needs no source or jar",
    },
    fix: { type: 'boolean', description: 'rewrite boxes to valueOf, Locale to Locale.of, and URL literals to URI' },
    mark: { type: 'boolean', description: 'leave a TODO comment at each call that is not fixed' },
  },

  validate({ forbid }) {
    forbid.forEach(parseBan);
  },

  looksFor: ({ forbid }) => forbid.map((ban) => `${parseBan(ban).pattern.owner} <init>(..)`),

  mentions: ({ forbid }) => (forbid.length > 0 ? undefined : ['new', 'extends']),
  // A list may be coerced to a class that only another file names, as the type of a property or a result.
  weakMentions: { groovy: ['[', 'Newify'] },

  mayApply({ source, language, absolutePath }, { project }, { forbid }) {
    const bans = forbid.map(parseBan);
    if (language !== 'java' || bans.some((ban) => mayBeNamedIn(ban, source))) return true;
    return mayAnyCallDeprecated(project.constructionsIn(source, absolutePath));
  },

  focus({ source, absolutePath }, { project }, { forbid, fix: fixes, mark: marks }) {
    if (forbid.length > 0) return undefined;
    const places = placesThatMayCallDeprecated(project.constructionsIn(source, absolutePath));
    return places && { places, isSelfContained: !fixes && !marks };
  },

  transform(file, api, options) {
    const root = api.j(file.source);
    const bans = options.forbid.map(parseBan);
    const sites = [...findSites(root.node, api.types), ...findGroovySites(root.node, api.types)];
    const offences = sites.flatMap((site) => offenceAt(site, bans, api.types) ?? []);
    const left: ConstructorOffence[] = [];
    // The objects that one file creates tend to flow into the same other files.
    api.analysis.project.keepingFiles(() => {
      for (const offence of offences) {
        const result = options.fix ? fix(offence, root, api.analysis) : undefined;
        if (result?.isFixed) continue;
        offence.site.node.report(messageOf(offence, result?.obstacle), { certain: !offence.doubt });
        left.push(offence);
      }
    });
    if (options.mark) mark(left);
    return root.toSource();
  },
});
