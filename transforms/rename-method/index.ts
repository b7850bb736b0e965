import { type Api, defineTransform } from 'jvmshift';
import { consentOf, type Obstacle } from '../refusal.js';
import { captures } from './captures.js';
import type { Family } from './family.js';
import { classFacts } from './hierarchy.js';
import { type Fact, ownerIn, planFamily } from './plan.js';
import { hasGroovy, properties, spellingsOf } from './properties.js';
import { renamingOf, simpleOwnerOf } from './renaming.js';
import { Scene, type Use } from './scene.js';
import { staticImports } from './static-imports.js';
import { annotationElements, calls, declarations, docLinks, reflection } from './uses.js';

function usesIn(scene: Scene): Use[] {
  return [declarations, calls, annotationElements, docLinks, staticImports, reflection, properties].flatMap((find) =>
    find(scene),
  );
}

function ignoredDeclarations(scene: Scene): Obstacle[] {
  const ignored = declarations(scene).filter((use) => 'rename' in use && use.place.isIgnored);
  return ignored.map(({ place }) => ({ line: place.line, cause: 'this declaration is under jvmshift-ignore' }));
}

export default defineTransform({
  name: 'rename-method',
  description: 'Rename a method with its overrides, calls, references, static imports and Javadoc links.',
  options: {
    method: {
      type: 'string',
      required: true,
      placeholder: 'PATTERN',
      description: "the method, as in 'com.acme.Cart add(String, int)'",
    },
    to: { type: 'string', required: true, placeholder: 'NAME', description: 'its new name' },
  },
  validate: (options) => void renamingOf(options),

  mentions(options, family: Family | undefined, language) {
    const { name, to, pattern } = renamingOf(options);
    if (family) return spellingsOf(name, language);
    const owner = simpleOwnerOf(pattern);
    return [name, to, ...(owner.includes('*') ? [] : [owner])];
  },

  scan(file, api: Api, options): Fact {
    const [root, renaming] = [api.j(file.source), renamingOf(options, api.types)];
    if (!api.plan)
      return {
        classes: classFacts(root, renaming, api.types),
        owner: ownerIn(root.node, api.types, renaming),
        hasGroovy: hasGroovy(api.project),
      };
    const scene = new Scene(root, api, renaming, api.plan as Family);
    const needsChange = usesIn(scene).some((use) => 'rename' in use);
    return consentOf(file.path, needsChange, [...captures(scene), ...ignoredDeclarations(scene)]);
  },

  plan: (survey, options) => planFamily(survey, renamingOf(options)),

  transform(file, api, options) {
    const [root, renaming] = [api.j(file.source), renamingOf(options, api.types)];
    for (const use of usesIn(new Scene(root, api, renaming, api.plan))) {
      if ('rename' in use) use.rename(`rename ${renaming.name} to ${renaming.to}`);
      else use.place.report(use.doubt, { certain: use.certain ?? false });
    }
    return root.toSource();
  },
});
