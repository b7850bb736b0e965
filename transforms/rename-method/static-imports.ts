import type { ClassInfo, Declaration, Import } from 'jvmshift';
import { methodsIn } from './members.js';
import { spellingsOf } from './properties.js';
import type { Scene, Use } from './scene.js';

function isImportable({ modifiers }: Declaration, owner: ClassInfo, { root }: Scene): boolean {
  const isVisible = modifiers.has('public') || (!modifiers.has('private') && owner.packageName === root.packageName);
  return isVisible && modifiers.has('static');
}

/** Whether the class has other members that an import of the old name brings in. One that is not at hand may have. */
function keepsOldName(owner: ClassInfo | undefined, scene: Scene): boolean {
  if (!owner) return true;
  const { name } = scene.renaming;
  const methods = methodsIn(owner, name, scene.types).filter((method) => !scene.isRenamed(method));
  const fields = owner.fields.filter((field) => field.name === name);
  return [...methods, ...fields].some((member) => isImportable(member, member.owner, scene));
}

function staticImport(declaration: Import, scene: Scene): Use[] {
  const { root, types, renaming } = scene;
  const { name, to, pattern } = renaming;
  const { node: place, alias } = declaration;
  const className = declaration.name.replace(/\.[^.]*$/, '');
  const owner = types.classNamed(className);
  const importsIt = owner
    ? methodsIn(owner, name, types).some((method) => scene.isRenamed(method) && method.modifiers.has('static'))
    : pattern.matchesOwner(className);
  if (!importsIt) return [];
  if (!keepsOldName(owner, scene))
    return [{ place, rename: (message) => declaration.rename(`${className}.${to}`, message) }];
  if (alias) return [{ place, doubt: `${alias} may also stand for what keeps the name ${name}, and was left` }];
  const addBeside = (): void =>
    void root.addImport(`static ${className}.${to}`).removeImport(`static ${declaration.name}`);
  const isCalled = scene.callsOf(name).some((call) => !call.field('object') && scene.verdictOn(call) === 'yes');
  return isCalled ? [{ place, rename: (message) => place.change(message, addBeside) }] : [];
}

export function staticImports(scene: Scene): Use[] {
  const spellings = spellingsOf(scene.renaming.name, scene.root.node.language);
  const hasOldName = ({ isStatic, name }: Import): boolean =>
    isStatic && spellings.some((word) => name.endsWith(`.${word}`));
  return [...scene.root.imports().filter(hasOldName)].flatMap((declaration) => staticImport(declaration, scene));
}
