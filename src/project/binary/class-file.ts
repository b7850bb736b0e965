/** Reads what a compiler needs from a class file (JVMS 4). */

import type { Deprecation } from '../model/model.js';
import { type AnnotationData, INLINE_ME, inlineMeOf, type ModuleData } from '../declared.js';
import { type Attributes, ClassBytes } from './class-bytes.js';

export const ACCESS = {
  public: 0x1,
  private: 0x2,
  protected: 0x4,
  static: 0x8,
  final: 0x10,
  varargs: 0x80,
  interface: 0x200,
  abstract: 0x400,
  synthetic: 0x1000,
  annotation: 0x2000,
  enum: 0x4000,
} as const;
export const TARGET = 'java.lang.annotation.Target';
const REQUIRES_TRANSITIVE = 0x20;

export interface BinaryDeclaration {
  /** A class's simple name; `<init>` for a constructor. */
  readonly name: string;
  readonly flags: number;
  /** The signature as the source declared it (JVMS 4.7.9.1). Without that attribute, it is made from the descriptor. */
  readonly signature: string;
  readonly deprecation?: Deprecation | undefined;
  readonly annotations?: readonly string[] | undefined;
  /** The constants in an annotation's `@Target`, with commas. */
  readonly targets?: string | undefined;
  readonly parameterNames?: readonly string[] | undefined;
  /** Only Groovy's own annotations, for each parameter; undefined where there are none. */
  readonly parameterAnnotations?: readonly (readonly AnnotationData[])[] | undefined;
  readonly isSealed?: boolean | undefined;
}

export interface BinaryClass {
  readonly header: BinaryDeclaration;
  readonly isTopLevel: boolean;
  /** Fields, methods and constructors. */
  readonly members: readonly BinaryDeclaration[];
}

type ElementValue = string | number | boolean | undefined | ElementValue[];
type Annotation = readonly [name: string, values: ReadonlyMap<string, ElementValue>];

function classNameIn(descriptor: string): string {
  return descriptor.slice(1, -1).replace(/[/$]/g, '.');
}

/** Only the kinds of value are kept that `@Deprecated`, `@Target`, `@InlineMe` and Groovy's hints have. A class is its name. */
function readElementValue(bytes: ClassBytes): ElementValue {
  const tag = String.fromCharCode(bytes.u1());
  if (tag === 's') return bytes.text();
  if (tag === 'Z') return bytes.integer() !== 0;
  if (tag === 'I') return bytes.integer();
  if (tag === 'c') return classNameIn(bytes.text());
  if (tag === '[') return bytes.list(() => readElementValue(bytes));
  if (tag === '@') readAnnotation(bytes);
  else bytes.skip(2);
  // After its type comes the name of an enum constant.
  if (tag === 'e') return bytes.text();
  return undefined;
}

function readAnnotation(bytes: ClassBytes): Annotation {
  const name = classNameIn(bytes.text());
  return [name, new Map(bytes.list(() => [bytes.text(), readElementValue(bytes)]))];
}

function listIn<Item>(attributes: Attributes, name: string, read: (bytes: ClassBytes) => Item): Item[] {
  const bytes = attributes.get(name);
  return bytes ? bytes.list(() => read(bytes)) : [];
}

function markingsOf(attributes: Attributes): Pick<BinaryDeclaration, 'annotations' | 'targets' | 'deprecation'> {
  const annotations = new Map([
    ...listIn(attributes, 'RuntimeVisibleAnnotations', readAnnotation),
    ...listIn(attributes, 'RuntimeInvisibleAnnotations', readAnnotation),
  ]);
  const values = annotations.get('java.lang.Deprecated');
  const since = values?.get('since');
  const inlining = annotations.get(INLINE_ME);
  const inlineMe = inlining && inlineMeOf((element) => [inlining.get(element) ?? []].flat().map(String));
  const deprecation = {
    forRemoval: values?.get('forRemoval') === true,
    ...(since ? { since: String(since) } : {}),
    ...(inlineMe && { inlineMe }),
  };
  return {
    annotations: [...annotations.keys()],
    targets: annotations.get(TARGET)?.get('value')?.toString(),
    deprecation: values || attributes.has('Deprecated') ? deprecation : undefined,
  };
}

function parameterAnnotationsOf(attributes: Attributes): AnnotationData[][] | undefined {
  const parameters: AnnotationData[][] = [];
  for (const visibility of ['Visible', 'Invisible']) {
    const bytes = attributes.get(`Runtime${visibility}ParameterAnnotations`);
    const lists = bytes?.list(() => bytes.list(() => readAnnotation(bytes)), bytes.u1()) ?? [];
    lists.forEach((annotations, index) => {
      const own = (parameters[index] ??= []);
      for (const [name, elements] of annotations.filter(([each]) => each.startsWith('groovy.'))) {
        const values = Array.from(elements, ([element, value]) => [element, JSON.stringify(value ?? null)] as const);
        own.push({ name, values: Object.fromEntries(values) });
      }
    });
  }
  return parameters.some((annotations) => annotations.length > 0) ? parameters : undefined;
}

function namesInDebugTable(code: ClassBytes, types: readonly string[], isStatic: boolean): string[] {
  code.skip(4);
  code.skip(code.u4());
  code.skip(code.u2() * 8);
  const bySlot = new Map(
    listIn(code.attributes(), 'LocalVariableTable', (bytes) => {
      const [start, , name, , slot] = [bytes.u2(), bytes.u2(), bytes.text(), bytes.u2(), bytes.u2()];
      return [start === 0 ? slot : -1, name] as const;
    }),
  );
  let slot = isStatic ? 0 : 1;
  return types.map((type) => {
    const name = bySlot.get(slot) ?? '';
    slot += type === 'J' || type === 'D' ? 2 : 1;
    return name;
  });
}

function parameterNamesOf(attributes: Attributes, types: readonly string[], flags: number): string[] {
  const [listed, code] = [attributes.get('MethodParameters'), attributes.get('Code')];
  if (listed) return listed.list(() => [listed.text(), listed.u2()] as const, listed.u1()).map(([name]) => name);
  return code ? namesInDebugTable(code, types, (flags & ACCESS.static) !== 0) : [];
}

interface RawMember {
  readonly flags: number;
  readonly name: string;
  readonly descriptor: string;
  readonly attributes: Attributes;
}

function fieldOf({ flags, name, descriptor, attributes }: RawMember): BinaryDeclaration {
  return { name, flags, signature: attributes.get('Signature')?.text() ?? descriptor, ...markingsOf(attributes) };
}

/** `hiddenCount` is how many parameters the compiler put before those of each constructor. */
function methodOf({ flags, name, descriptor, attributes }: RawMember, hiddenCount: number): BinaryDeclaration {
  const hidden = name === '<init>' ? hiddenCount : 0;
  const close = descriptor.indexOf(')');
  const types = descriptor.slice(1, close).match(/\[*(?:L[^;]*;|[A-Z])/g) ?? [];
  const signature = attributes.get('Signature')?.text() ?? `(${types.slice(hidden).join('')}${descriptor.slice(close)}`;
  const thrown = signature.includes('^') ? [] : listIn(attributes, 'Exceptions', (bytes) => `^L${bytes.name()};`);
  const names = parameterNamesOf(attributes, types, flags).slice(hidden);
  const parameterNames = names.some(Boolean) ? names : undefined;
  const parameterAnnotations = parameterAnnotationsOf(attributes);
  return {
    name,
    flags,
    signature: signature + thrown.join(''),
    parameterNames,
    parameterAnnotations,
    ...markingsOf(attributes),
  };
}

interface RawClass {
  readonly flags: number;
  readonly binaryName: string;
  readonly supertypes: readonly string[];
  readonly fields: readonly RawMember[];
  readonly methods: readonly RawMember[];
  readonly attributes: Attributes;
}

function readRawClass(file: Buffer): RawClass {
  const bytes = ClassBytes.open(file);
  const member = (): RawMember => ({
    flags: bytes.u2(),
    name: bytes.text(),
    descriptor: bytes.text(),
    attributes: bytes.attributes(),
  });
  return {
    flags: bytes.u2(),
    binaryName: bytes.name(),
    supertypes: [bytes.name(), ...bytes.list(() => bytes.name())].filter(Boolean),
    fields: bytes.list(member),
    methods: bytes.list(member),
    attributes: bytes.attributes(),
  };
}

function isDeclared({ flags, name }: RawMember): boolean {
  return (flags & ACCESS.synthetic) === 0 && name !== '<clinit>';
}

export function readClassFile(file: Buffer): BinaryClass {
  const { binaryName, supertypes, fields, methods, attributes, ...raw } = readRawClass(file);
  const nesting = listIn(attributes, 'InnerClasses', (bytes) => ({
    inner: bytes.name(),
    outer: bytes.name(),
    name: bytes.text(),
    flags: bytes.u2(),
  })).find(({ inner }) => inner === binaryName);
  const flags = nesting?.flags ?? raw.flags;
  const isInner = nesting !== undefined && (flags & (ACCESS.static | ACCESS.interface)) === 0;
  const hiddenCount = flags & ACCESS.enum ? 2 : Number(isInner);
  return {
    header: {
      name: nesting?.name ?? binaryName.slice(binaryName.lastIndexOf('/') + 1),
      flags,
      signature: attributes.get('Signature')?.text() ?? supertypes.map((name) => `L${name};`).join(''),
      isSealed: attributes.has('PermittedSubclasses') || undefined,
      ...markingsOf(attributes),
    },
    isTopLevel: nesting === undefined,
    members: [
      ...fields.filter(isDeclared).map(fieldOf),
      ...methods.filter(isDeclared).map((method) => methodOf(method, hiddenCount)),
    ],
  };
}

/** The module that a module-info.class declares, by its name. */
export function readModuleFile(file: Buffer): [string, ModuleData] {
  const bytes = readRawClass(file).attributes.get('Module');
  if (!bytes) throw new Error('it declares no module');
  const name = bytes.name();
  bytes.skip(4);
  const requires = bytes.list(() => ({ module: bytes.name(), flags: bytes.u2(), version: bytes.u2() }));
  const exports = bytes.list(() => ({ folder: bytes.name(), flags: bytes.u2(), to: bytes.list(() => bytes.u2()) }));
  return [
    name,
    {
      exports: exports.filter(({ to }) => to.length === 0).map(({ folder }) => folder.replaceAll('/', '.')),
      transitive: requires.filter(({ flags }) => flags & REQUIRES_TRANSITIVE).map(({ module }) => module),
    },
  ];
}

/** The classes that a class file names in its code and its descriptors, with `/`. A name may repeat. */
export function classNamesIn(file: Buffer): string[] {
  const { texts, classes } = ClassBytes.open(file).constants();
  const inDescriptors = texts.flatMap((text) => [...text.matchAll(/L([\w$/]+)[;<]/g)].map(([, name = '']) => name));
  return [...classes, ...inDescriptors];
}
