import { type ClassInfo, type FieldInfo, membersOf } from 'jvmshift';
import { BOUND, CONSTRAINED, type EventKind, hasEventAnnotation } from './annotations.js';
import { type Bean, classesAndTraitsOf, methodsIn, whyNotObservable } from './bean.js';

export interface SupportMethod {
  readonly name: string;
  readonly role: 'add' | 'remove' | 'fire' | 'get';
  readonly parameters: readonly ('name' | 'listener' | 'oldValue' | 'newValue')[];
}

/** The listener support that a class lacks for one kind of event. */
export interface Support {
  readonly kind: EventKind;
  readonly fieldName: string;
  readonly needsField: boolean;
  readonly methods: readonly SupportMethod[];
}

export function supportClassOf({ word }: EventKind): string {
  return `java.beans.${word}ChangeSupport`;
}

/** In Groovy's order. It takes a class to have the support if it has the three that are essential. */
function supportMethodsOf({ word }: EventKind): (SupportMethod & { readonly isEssential?: true })[] {
  return [
    { role: 'add', name: `add${word}ChangeListener`, parameters: ['listener'], isEssential: true },
    { role: 'add', name: `add${word}ChangeListener`, parameters: ['name', 'listener'] },
    { role: 'remove', name: `remove${word}ChangeListener`, parameters: ['listener'], isEssential: true },
    { role: 'remove', name: `remove${word}ChangeListener`, parameters: ['name', 'listener'] },
    { role: 'fire', name: `fire${word}Change`, parameters: ['name', 'oldValue', 'newValue'], isEssential: true },
    { role: 'get', name: `get${word}ChangeListeners`, parameters: [] },
    { role: 'get', name: `get${word}ChangeListeners`, parameters: ['name'] },
  ];
}

/** Whether its annotations make Groovy generate the listener support. Only `@Bindable` alone does so in a class without properties. */
function asksForSupport(info: ClassInfo, kind: EventKind): boolean {
  const properties = info.fields.filter((field) => !whyNotObservable(field));
  if (!hasEventAnnotation(info, kind)) return properties.some((property) => hasEventAnnotation(property, kind));
  return properties.length > 0 || (kind === BOUND && !hasEventAnnotation(info, CONSTRAINED));
}

function supportFieldsOf(info: ClassInfo, kind: EventKind): FieldInfo[] {
  const isSupport = ({ type, modifiers }: FieldInfo): boolean =>
    type.kind === 'class' && type.name === supportClassOf(kind) && !modifiers.has('static');
  return membersOf(info).fields.filter(isSupport);
}

/** A support field that anything else uses has listeners and events of its own, which Groovy keeps apart. */
function isIdle(field: FieldInfo, { info, analysis }: Bean): boolean {
  if (field.owner.name !== info.name || !field.modifiers.has('private') || field.isProperty) return false;
  const [declaration, ...uses] = analysis.referencesTo(field);
  return uses.length === 0 && declaration?.node.field('value')?.match('new $_(this)') !== undefined;
}

/** The support to add, or the reason why that is not known. */
export function missingSupport(bean: Bean, kind: EventKind): Support | string | undefined {
  const { info } = bean;
  const hierarchy = classesAndTraitsOf(info);
  const isFromAbove = hierarchy.slice(1).some((base) => base.kind === 'class' && asksForSupport(base, kind));
  if (!asksForSupport(info, kind) || isFromAbove) return undefined;

  const all = supportMethodsOf(kind);
  const lacking = (owners: readonly ClassInfo[]): typeof all =>
    all.filter(
      ({ name, parameters }) => !methodsIn(owners, name).some((it) => it.parameters.length === parameters.length),
    );
  const essential = lacking(hierarchy).filter(({ isEssential }) => isEssential);
  if (essential.length === 0) return undefined;

  const fields = supportFieldsOf(info, kind);
  if (essential.length === all.filter(({ isEssential }) => isEssential).length) {
    // Groovy's own name. The `$` keeps the field out of @ToString and its kin, and serialized objects stay readable.
    const generated = `this$${kind.word.toLowerCase()}ChangeSupport`;
    const idle = fields.find((field) => isIdle(field, bean));
    return { kind, fieldName: idle?.name ?? generated, needsField: !idle, methods: lacking([info]) };
  }
  const [field, another] = fields;
  if (field && !another) return { kind, fieldName: field.name, needsField: false, methods: lacking(hierarchy) };
  return `it has some of the listener methods, which Groovy rejects too; add ${essential.map(({ name }) => name).join(' and ')}`;
}
