import type { FileInfo } from '../../api/transform.js';
import type { ClassInfo } from '../../project/model/model.js';
import { rawTypeName } from '../../syntax/calls.js';
import { MEMBER_LISTS, TYPE_DECLARATIONS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { type QuestionApi, InspectedFile } from '../inspected-file.js';
import { withInherited } from './inherited.js';
import { writtenMembersOf } from './members.js';
import type { ClassOutline, FileOutline, MemberOutline, OutlineOptions, Span } from './model.js';
import { isTrait, missingInterfacesOf, missingSupertypesOf, selfTypesOf, traitsOf } from './supertypes.js';
import { headingOf, spanOf, typesIn, typeText } from './written.js';

const OUTSIDE_SCRIPT = [
  ...TYPE_DECLARATIONS,
  'package_declaration',
  'import_declaration',
  'module_declaration',
  'shebang',
];

function scriptStatements(root: SyntaxNode): SyntaxNode[] {
  return root.namedChildren.filter((part) => !part.is(OUTSIDE_SCRIPT));
}

/** The nodes that the index knows classes by: a script's root, type declarations, and the bodies of anonymous classes. */
function classNodesOf(root: SyntaxNode): SyntaxNode[] {
  const declared = root
    .descendants([...TYPE_DECLARATIONS, 'class_body'])
    .filter((node) => node.type !== 'class_body' || !node.parent?.is(TYPE_DECLARATIONS));
  return scriptStatements(root).length > 0 ? [root, ...declared] : declared;
}

function nestingOf(node: SyntaxNode): ClassOutline['nesting'] {
  if (node.type === 'class_body') return 'anonymous';
  if (!node.parent?.parent) return 'top-level';
  return node.parent.is(MEMBER_LISTS) ? 'member' : 'local';
}

function classSpan(node: SyntaxNode): Span {
  if (node.parent) return spanOf(node.type === 'class_body' ? node.parent : node);
  const statements = scriptStatements(node);
  return spanOf(statements[0] ?? node, statements.at(-1));
}

function clausesOf(node: SyntaxNode, info: ClassInfo): Pick<ClassOutline, 'extends' | 'implements' | 'permits'> {
  if (node.type !== 'class_body') {
    return {
      extends: typesIn(node.child(['superclass', 'extends_interfaces'])),
      implements: typesIn(node.child('super_interfaces')),
      permits: typesIn(node.child('permits')),
    };
  }
  const created = node.parent?.field('type') ?? node.closest('enum_declaration')?.field('name');
  const supertype = created ? [created.text.endsWith('<>') ? rawTypeName(created) : typeText(created)] : [];
  const isInterface = info.interfaces.length > 0;
  return { extends: isInterface ? [] : supertype, implements: isInterface ? supertype : [], permits: [] };
}

function withoutBody(member: MemberOutline): MemberOutline {
  const copy = { ...member };
  delete copy.body;
  return copy;
}

function classOutline(
  node: SyntaxNode,
  info: ClassInfo,
  inspected: InspectedFile,
  options: OutlineOptions,
): ClassOutline {
  const isGroovy = node.language === 'groovy';
  const nesting = nestingOf(node);
  const own = writtenMembersOf(node);
  const members = options.inherited ? withInherited(info, own, inspected) : [...own.values()];
  return {
    kind: isGroovy && isTrait(info) ? 'trait' : info.kind,
    name: nesting === 'anonymous' ? null : info.simpleName,
    qualifiedName: info.name,
    nesting,
    enclosing: info.outer?.name ?? null,
    ...headingOf(node),
    typeParameters: typesIn(node.child('type_parameters')),
    ...clausesOf(node, info),
    // Only Groovy's compiler applies traits.
    traits: isGroovy ? traitsOf(info).map(({ name }) => name) : [],
    selfTypes: isGroovy ? selfTypesOf(info) : [],
    unresolved: options.inherited ? missingSupertypesOf(info) : isGroovy ? missingInterfacesOf(info) : [],
    ...classSpan(node),
    members: options.bodies ? members : members.map(withoutBody),
  };
}

/** The classes and members of the file that a transform is given. */
export function outlineOf(file: FileInfo, api: QuestionApi, options: OutlineOptions = {}): FileOutline {
  const inspected = new InspectedFile(file, api);
  const classes = classNodesOf(inspected.root).flatMap((node) => {
    const info = inspected.scope.classOf(node);
    return info ? classOutline(node, info, inspected, options) : [];
  });
  return { path: file.path, language: file.language, package: inspected.scope.packageName, classes };
}
