import { COMPLETE, UNREADABLE_MEMBERS } from '../declared.js';
import type {
  AnnotationData,
  ClassEntry,
  ClassHeader,
  DeclarationData,
  FieldData,
  Members,
  MethodData,
  TypeRef,
} from '../declared.js';
import { ACCESS, type BinaryClass, type BinaryDeclaration, TARGET } from './class-file.js';
import { Signature } from './signatures.js';

type Flags = readonly (readonly [modifier: string, bit: number])[];

const SHARED_FLAGS: Flags = (['public', 'protected', 'private', 'abstract', 'static', 'final'] as const).map(
  (modifier) => [modifier, ACCESS[modifier]],
);
const FIELD_FLAGS: Flags = [...SHARED_FLAGS, ['volatile', 0x40], ['transient', 0x80]];
const METHOD_FLAGS: Flags = [...SHARED_FLAGS, ['synchronized', 0x20], ['native', 0x100]];

function declarationOf(
  { name, flags, annotations = [], targets = '', deprecation }: BinaryDeclaration,
  known: Flags,
): DeclarationData {
  return {
    name,
    modifiers: known.filter(([, bit]) => flags & bit).map(([modifier]) => modifier),
    annotations: annotations.map((annotation): AnnotationData => ({
      name: annotation,
      values: annotation === TARGET ? { value: targets } : {},
    })),
    deprecation,
  };
}

function kindOf({ flags, annotations }: BinaryDeclaration, superclass: TypeRef | undefined): ClassHeader['kind'] {
  if (flags & ACCESS.annotation) return 'annotation';
  if (flags & ACCESS.interface) return annotations?.includes('groovy.transform.Trait') ? 'trait' : 'interface';
  if (flags & ACCESS.enum) return 'enum';
  return superclass?.kind === 'binary' && superclass.name === 'java/lang/Record' ? 'record' : 'class';
}

function headerOf(header: BinaryDeclaration): ClassHeader {
  const signature = new Signature(header.signature);
  const typeParameters = signature.typeParameters();
  const [superclass, ...interfaces] = signature.types();
  const declaration = declarationOf(header, SHARED_FLAGS);
  return {
    ...declaration,
    modifiers: header.isSealed ? [...declaration.modifiers, 'sealed'] : declaration.modifiers,
    kind: kindOf(header, superclass),
    typeParameters,
    superclass: header.flags & ACCESS.interface ? undefined : superclass,
    interfaces,
  };
}

function fieldOf(field: BinaryDeclaration): FieldData {
  return { ...declarationOf(field, FIELD_FLAGS), type: new Signature(field.signature).type() };
}

export function methodOf(method: BinaryDeclaration, owner: Pick<ClassHeader, 'kind' | 'name'>): MethodData {
  const signature = new Signature(method.signature);
  const typeParameters = signature.typeParameters();
  signature.accept('(');
  const declaration = declarationOf(method, METHOD_FLAGS);
  const isInInterface = owner.kind === 'interface' || owner.kind === 'trait';
  const isDefault = isInInterface && (method.flags & (ACCESS.abstract | ACCESS.static | ACCESS.private)) === 0;
  return {
    ...declaration,
    name: method.name === '<init>' ? owner.name : method.name,
    modifiers: isDefault ? [...declaration.modifiers, 'default'] : declaration.modifiers,
    typeParameters,
    parameters: signature.types(')').map((type, index) => ({
      name: method.parameterNames?.[index] || undefined,
      type,
      annotations: method.parameterAnnotations?.[index],
    })),
    isVarargs: (method.flags & ACCESS.varargs) !== 0,
    returnType: signature.type(),
    exceptions: signature.types(),
  };
}

function isMethod({ signature }: BinaryDeclaration): boolean {
  return signature.includes('(');
}

function membersOf(members: readonly BinaryDeclaration[], owner: ClassHeader): Members {
  const methods = members.filter(isMethod);
  return {
    fields: members.filter((member) => !isMethod(member)).map(fieldOf),
    methods: methods.filter(({ name }) => name !== '<init>').map((method) => methodOf(method, owner)),
    constructors: methods.filter(({ name }) => name === '<init>').map((method) => methodOf(method, owner)),
    components: [],
    incomplete: COMPLETE,
  };
}

/** Compiled classes by their binary names. */
export interface ClassStore {
  load(binaryName: string): BinaryClass | undefined;
  /** Reports a class file that turned out to be damaged. */
  complain(binaryName: string, error: unknown): void;
}

export function binaryEntry(store: ClassStore, binaryName: string, isTopLevel = true): ClassEntry | undefined {
  const guarded = <Result>(read: () => Result): Result | undefined => {
    try {
      return read();
    } catch (error) {
      store.complain(binaryName, error);
      return undefined;
    }
  };
  const loaded = guarded(() => store.load(binaryName));
  const header = loaded?.isTopLevel === isTopLevel && guarded(() => headerOf(loaded.header));
  if (!header) return undefined;
  return {
    header,
    mayDeprecate: loaded.members.some(({ name, deprecation }) => name === '<init>' && deprecation),
    members: () => guarded(() => membersOf(loaded.members, header)) ?? UNREADABLE_MEMBERS,
    memberClass: (name) => binaryEntry(store, `${binaryName}$${name}`, false),
  };
}
