import { capitalized } from '../../syntax/names.js';
import { type FieldData, type Heading, isPrimitiveRef, type MethodData, primitiveRef } from '../declared.js';
import {
  annotationOn,
  asParameter,
  deprecationOf,
  type Draft,
  flag,
  generated,
  genericRef,
  isFinal,
  isStatic,
  namesIn,
  offerMethod,
  selfRef,
  type Values,
} from './draft.js';
import { accessOf, withModifiers } from './headers.js';

function lombok(draft: Draft, declaration: Heading, name: string): Values | undefined {
  return annotationOn(draft, declaration, `lombok.${name}`);
}

/** The modifiers for an `AccessLevel`; undefined for `NONE`. */
export function modifiersFor(level: string | undefined): string[] | undefined {
  const name = level?.replace(/.*\./, '').toLowerCase() ?? 'public';
  if (name === 'none') return undefined;
  return name === 'package' || name === 'module' ? [] : [name];
}

function applyFieldDefaults(draft: Draft): void {
  const isValue = lombok(draft, draft.header, 'Value') !== undefined;
  const defaults = lombok(draft, draft.header, 'experimental.FieldDefaults');
  const [access = false] = modifiersFor(defaults?.['level'] ?? (isValue ? 'private' : 'none')) ?? [];
  draft.fields = draft.fields.map((field) => {
    if (isStatic(field)) return field;
    const becomesFinal = flag(defaults, 'makeFinal', isValue) && !lombok(draft, field, 'experimental.NonFinal');
    return withModifiers(field, accessOf(field).length === 0 && access, becomesFinal && 'final');
  });
}

/** The modifiers of a field's getter or setter, if it gets one. An annotation on the class leaves out static fields. */
function accessorModifiers(draft: Draft, field: FieldData, kind: 'Getter' | 'Setter'): string[] | undefined {
  const shorthands = kind === 'Getter' ? ['Data', 'Value'] : ['Data'];
  const onClass = isStatic(field) || field.name.startsWith('$') ? [] : [kind, ...shorthands];
  const values = lombok(draft, field, kind) ?? onClass.map((name) => lombok(draft, draft.header, name)).find(Boolean);
  const modifiers = values && modifiersFor(values['value']);
  return modifiers && isStatic(field) ? [...modifiers, 'static'] : modifiers;
}

/** The elements of `@Accessors` that hold for a field: from lombok.config, its class and itself. */
export function accessorStyle(draft: Draft, field: Heading): Partial<Values> {
  const settings = draft.owner.file?.lombokSettings ?? {};
  return {
    chain: settings['accessors.chain'],
    fluent: settings['accessors.fluent'],
    prefix: settings['accessors.prefix'],
    ...lombok(draft, draft.header, 'experimental.Accessors'),
    ...lombok(draft, field, 'experimental.Accessors'),
  };
}

/** `@With` on a class leaves out the fields that no constructor sets. */
function addWither(draft: Draft, field: FieldData): void {
  const on = (declaration: Heading): Values | undefined =>
    lombok(draft, declaration, 'With') ?? lombok(draft, declaration, 'experimental.Wither');
  const component = draft.components.find(({ name }) => name === field.name);
  const values = isConstructed(field) ? (on(component ?? field) ?? on(draft.header)) : undefined;
  const modifiers = values && modifiersFor(values['value']);
  const parts = { name: `with${stemOf(field)}`, parameters: [asParameter(field)], returnType: selfRef(draft) };
  if (modifiers) offerMethod(draft, generated('annotation', field, { ...deprecationOf(field), modifiers, ...parts }));
}

/** A field's name as it stands in those of its accessors. */
function stemOf({ name, type }: FieldData): string {
  return capitalized(isPrimitiveRef(type, 'boolean') ? name.replace(/^is(?=\P{Ll})/u, '') : name);
}

export function accessorNameOf(draft: Draft, field: FieldData, kind: 'Getter' | 'Setter'): string {
  if (flag(accessorStyle(draft, field), 'fluent', false)) return field.name;
  const getterPrefix = isPrimitiveRef(field.type, 'boolean') ? 'is' : 'get';
  return (kind === 'Getter' ? getterPrefix : 'set') + stemOf(field);
}

function addAccessors(draft: Draft, field: FieldData): void {
  const style = accessorStyle(draft, field);
  if (style['prefix'] !== undefined) {
    draft.incomplete.members = true;
    return;
  }
  const isFluent = flag(style, 'fluent', false);
  const offer = (kind: 'Getter' | 'Setter', parts: Partial<MethodData>): void => {
    const modifiers = accessorModifiers(draft, field, kind);
    const name = accessorNameOf(draft, field, kind);
    if (modifiers)
      offerMethod(draft, generated('annotation', field, { ...deprecationOf(field), modifiers, name, ...parts }));
  };
  offer('Getter', { returnType: field.type, returnedName: field.name });
  addWither(draft, field);
  if (isFinal(field)) return;
  const chains = flag(style, 'chain', isFluent) && !isStatic(field);
  offer('Setter', {
    parameters: [asParameter(field)],
    returnType: chains ? selfRef(draft) : primitiveRef('void'),
  });
}

/** With a static name the constructor is private, and a factory method takes its place. */
function addConstructor(
  draft: Draft,
  fields: readonly FieldData[],
  level?: string,
  staticName?: string,
  annotations = '',
): void {
  const { header } = draft;
  const access = modifiersFor(level);
  if (!access) return;
  const [name] = namesIn(staticName);
  const parameters = fields.map(asParameter);
  const modifiers = name || header.kind === 'enum' ? ['private'] : access;
  const deprecation = /@(java\.lang\.)?Deprecated\b/.test(annotations)
    ? { forRemoval: /forRemoval\s*=\s*true/.test(annotations) }
    : undefined;
  draft.constructors.push(generated('annotation', header, { modifiers, parameters, deprecation }));
  if (!name) return;
  const { typeParameters } = header;
  const returnType = genericRef(header.name, typeParameters);
  const factory = { name, modifiers: [...access, 'static'], typeParameters, parameters, returnType };
  draft.methods.push(generated('annotation', header, factory));
}

/** `@Builder.Default` moves a field's initializer into the builder. */
export function hasBuilderDefault({ annotations }: FieldData): boolean {
  return annotations.some(({ name }) => /^((lombok\.)?Builder\.)?Default$/.test(name));
}

function isConstructed(field: FieldData): boolean {
  const isConstant = isFinal(field) && field.hasInitializer && !hasBuilderDefault(field);
  return !isStatic(field) && !field.name.startsWith('$') && !isConstant;
}

/** The fields that the constructor for all arguments sets. */
export function constructedFields({ fields }: Draft): FieldData[] {
  return fields.filter(isConstructed);
}

function addConstructors(draft: Draft): void {
  const onClass = (name: string): Values | undefined => lombok(draft, draft.header, name);
  const all = constructedFields(draft);
  const required = all.filter((field) => !field.hasInitializer && (isFinal(field) || lombok(draft, field, 'NonNull')));
  const asked = { NoArgsConstructor: [], RequiredArgsConstructor: required, AllArgsConstructor: all };
  for (const [name, fields] of Object.entries(asked)) {
    const values = onClass(name);
    if (values)
      addConstructor(
        draft,
        fields,
        values['access'],
        values['staticName'],
        values['onConstructor_'] ?? values['onConstructor'],
      );
  }
  if (draft.constructors.length > 0) return;
  const [value, data] = [onClass('Value'), onClass('Data')];
  if (onClass('Builder')) addConstructor(draft, all, 'package');
  else if (value ?? data)
    addConstructor(draft, value ? all : required, undefined, (value ?? data)?.['staticConstructor']);
}

export function addLombokMembers(draft: Draft): void {
  applyFieldDefaults(draft);
  for (const field of draft.fields) addAccessors(draft, field);
  addConstructors(draft);
}
