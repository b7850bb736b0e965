import { type Property, propertyOf } from '../groovy-properties.js';
import { type Api, code, type Language, type Node } from 'jvmshift';
import { classesAround } from '../classes.js';
import { methodsIn } from './members.js';
import { type Scene, type Use, useIfRenamed } from './scene.js';

const groovyProjects = new WeakMap<Api['project'], boolean>();

/** Whether a project has Groovy code besides its build scripts. */
export function hasGroovy(project: Api['project']): boolean {
  const found = groovyProjects.get(project) ?? project.sources.paths().some((path) => !/\.(?:java|gradle)$/.test(path));
  groovyProjects.set(project, found);
  return found;
}

/** The words by which code may call a method. */
export function spellingsOf(methodName: string, language: Language): string[] {
  const property = language === 'groovy' ? propertyOf(methodName) : undefined;
  return property ? [methodName, property.name] : [methodName];
}

/** The new name as a property, if that would reach the same method from here. */
function newPropertyAt(access: Node, { prefix }: Property, { types, renaming }: Scene): string | undefined {
  const property = propertyOf(renaming.to);
  if (!property || (property.prefix !== prefix && !(prefix === 'is' && property.prefix === 'get'))) return undefined;
  const isOnThis = access.type === 'identifier' || access.field('object')?.type === 'this';
  const variables = [...types.localsAt(access), ...classesAround(access, types).flatMap(({ fields }) => fields)];
  return isOnThis && variables.some(({ name }) => name === property.name) ? undefined : property.name;
}

function asGetterCall(word: Node, to: string, message: string): void {
  word.change(message, () => {
    word.replaceWith(`${to}()`);
    // `"$a.b"` holds only a dotted name.
    const interpolation = word.closest('string_interpolation');
    if (interpolation?.children[0]?.text === '$') interpolation.replaceWith(code`\${${interpolation.namedChildren}}`);
  });
}

function asSetterCall(word: Node, assignment: Node, to: string, message: string): void {
  const value = assignment.field('right') ?? assignment;
  word.change(message, () => word.replaceThrough(value, code`${to}(${value})`));
}

function accessThrough(word: Node, property: Property, scene: Scene): Use[] {
  const { name, to } = scene.renaming;
  const access = word.fieldName === 'field' && word.parent ? word.parent : word;
  const { parent } = access;
  const assignment = parent?.type === 'assignment_expression' && parent.field('left') === access ? parent : undefined;
  const byHand: Use = {
    place: word,
    doubt: `this calls ${name}, which is now ${to}; write the call out`,
    certain: true,
  };
  if (parent?.type === 'update_expression' || (assignment && assignment.field('operator')?.type !== '=')) {
    if (property.prefix !== 'set') return useIfRenamed(scene, access, byHand);
    const getter = scene.types.targetOf(access);
    const setters = getter.kind === 'resolved' ? methodsIn(getter.target.owner, name, scene.types) : [];
    return setters.some((setter) => scene.isRenamed(setter)) ? [byHand] : [];
  }
  const newName = newPropertyAt(access, property, scene);
  const rename = (message: string): void => {
    if (newName) word.replaceWith(newName, message);
    else if (assignment) asSetterCall(word, assignment, to, message);
    else asGetterCall(word, to, message);
  };
  // An assignment has a value, and a setter's call has none.
  const isPossible = newName !== undefined || !assignment || assignment.parent?.type === 'expression_statement';
  return useIfRenamed(scene, access, isPossible ? { place: word, rename } : byHand);
}

/** `new Foo(name: 1)` calls the setter. */
function namedArgument(key: Node, scene: Scene): Use[] {
  const { name, to } = scene.renaming;
  const creation = key.parent?.parent?.parent;
  if (creation?.type !== 'object_creation_expression') return [];
  const [type, target] = [creation.staticType, scene.types.targetOf(creation)];
  if (type.kind !== 'class' || !type.info || (target.kind === 'resolved' && target.target.parameters.length > 0))
    return [];
  if (!methodsIn(type.info, name, scene.types).some((setter) => scene.isRenamed(setter))) return [];
  const property = propertyOf(to);
  if (property?.prefix === 'set') return [{ place: key, rename: (message) => key.replaceWith(property.name, message) }];
  return [{ place: key, doubt: `this calls ${name}, which is now ${to}; write the call out`, certain: true }];
}

/** The places where Groovy calls a getter or setter by the name of its property, the inner ones first. */
export function properties(scene: Scene): Use[] {
  const { root, renaming } = scene;
  const property = propertyOf(renaming.name);
  if (!property || root.node.language !== 'groovy') return [];
  return root.node
    .occurrences(property.name)
    .reverse()
    .flatMap((word) => {
      if (word.fieldName === 'key') return property.prefix === 'set' ? namedArgument(word, scene) : [];
      return word.fieldName === 'name' || word.closest('import_declaration')
        ? []
        : accessThrough(word, property, scene);
    });
}
