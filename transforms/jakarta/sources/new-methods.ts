import { type ClassInfo, classOf, defineTransform, linearization, type MethodInfo, missingSupertypeOf } from 'jvmshift';

/** The abstract methods of Jakarta's types that nothing in the class's hierarchy implements, by name and arity. */
function unimplementedIn(info: ClassInfo): MethodInfo[] {
  const hierarchy = linearization(info).flatMap((type) => classOf(type) ?? []);
  if (missingSupertypeOf(info) || hierarchy.some(({ incomplete }) => incomplete.members)) return [];
  const keyOf = ({ name, parameters }: MethodInfo): string => `${name}/${parameters.length}`;
  const methods = hierarchy.flatMap((each) => each.methods);
  const implemented = new Set(methods.filter(({ modifiers }) => !modifiers.has('abstract')).map(keyOf));
  return methods.filter((method) => method.owner.name.startsWith('jakarta.') && !implemented.has(keyOf(method)));
}

/** Code for an old version of an API lacks what later ones added, such as `isReady` in a `ServletOutputStream`. */
export default defineTransform({
  name: 'new-methods',
  description: 'Report the classes that lack methods which their API has gained.',
  mentions: ['jakarta'],

  transform(_file, { analysis }) {
    for (const { node, info } of analysis.declaredClasses()) {
      if (info.kind !== 'class' || info.modifiers.has('abstract')) continue;
      const names = new Set(unimplementedIn(info).map(({ name }) => name));
      const place = node.field('name') ?? node.parent?.field('type') ?? node;
      if (names.size > 0) place.report(`with Jakarta EE's API this class must also implement ${[...names].join(', ')}`);
    }
  },
});
