import { typeName } from '../model/display.js';
import { bindingsOf, erasure, substitute } from '../model/forms.js';
import type { ClassType, MethodInfo, Type } from '../model/model.js';
import { binaryRef, type FieldData, type MethodData, type TypeRef } from '../declared.js';
import { annotationOn, type Draft, flag, generated, isStatic, namesIn, type Values } from './draft.js';
import { parameterTypeOf } from './groovy.js';

/** Elements that bring in the superclass's fields or the class's setters. */
const UNMODELLED_ELEMENTS = ['includeSuperProperties', 'includeSuperFields', 'allProperties'];

function tupleFields({ fields }: Draft, values: Values): FieldData[] {
  const usable = fields.filter(
    (field) => !isStatic(field) && (flag(values, 'allNames', false) || !field.name.includes('$')),
  );
  const candidates = [
    ...(flag(values, 'includeProperties', true) ? usable.filter(({ isProperty }) => isProperty) : []),
    ...(flag(values, 'includeFields', false) ? usable.filter(({ isProperty }) => !isProperty) : []),
  ];
  if (values['includes'] === undefined)
    return candidates.filter(({ name }) => !namesIn(values['excludes']).includes(name));
  return namesIn(values['includes']).flatMap((included) => candidates.filter(({ name }) => name === included));
}

function addTupleConstructor(draft: Draft, values: Values, hasDefaults: boolean): void {
  if (draft.constructors.length > 0 && !flag(values, 'force', false)) return;
  if (UNMODELLED_ELEMENTS.some((element) => flag(values, element, false)) || values['defaultsMode'] !== undefined) {
    draft.incomplete.constructors = true;
    return;
  }
  const hasDefault = flag(values, 'defaults', hasDefaults);
  const parameters = tupleFields(draft, values).map((field) => ({
    name: field.name,
    type: parameterTypeOf(field),
    hasDefault,
  }));
  const modifiers = [draft.header.kind === 'enum' ? 'private' : 'public'];
  draft.constructors.push(generated('annotation', draft.header, { modifiers, parameters }));
}

function addMapConstructor(draft: Draft, hasNoArg: boolean): void {
  const { header, constructors } = draft;
  if (hasNoArg && constructors.every(({ parameters }) => parameters.some(({ hasDefault }) => !hasDefault))) {
    constructors.push(generated('annotation', header, {}));
  }
  constructors.push(
    generated('annotation', header, { parameters: [{ name: 'args', type: binaryRef('java/util/Map') }] }),
  );
}

function inherited({ header }: Draft, superclass: ClassType, constructor: MethodInfo): MethodData {
  const bindings = bindingsOf(superclass);
  const isRaw = superclass.arguments.length === 0 || constructor.typeParameters.length > 0;
  const refOf = (type: Type): TypeRef => ({
    kind: 'resolved',
    type: isRaw && type.kind === 'variable' ? erasure(type) : substitute(type, bindings),
  });
  return generated('annotation', header, {
    modifiers: [...constructor.modifiers],
    parameters: constructor.parameters.map(({ name, type }) => ({ name, type: refOf(type) })),
    isVarargs: constructor.isVarargs,
    exceptions: constructor.exceptions.map(refOf),
  });
}

function inheritConstructors(draft: Draft): void {
  const { superclass, scope } = draft.owner;
  if (superclass?.kind !== 'class' || !superclass.info) {
    draft.incomplete.constructors = true;
    return;
  }
  const takes = ({ parameters }: MethodData): string =>
    parameters.map(({ type }) => typeName(erasure(scope.resolve(type)))).join();
  const written = draft.constructors.map(takes);
  const offered = superclass.info.constructors.filter(({ modifiers }) => !modifiers.has('private'));
  draft.constructors.push(
    ...offered
      .map((constructor) => inherited(draft, superclass, constructor))
      .filter((data) => !written.includes(takes(data))),
  );
  draft.incomplete.constructors ||= superclass.info.incomplete.constructors;
}

/** `@Canonical` and `@Immutable` stand for several annotations, and hand their elements on to them. */
export function addGroovyConstructors(draft: Draft): void {
  const on = (name: string): Values | undefined => annotationOn(draft, draft.header, `groovy.transform.${name}`);
  const [canonical, immutable, tuple, map] = ['Canonical', 'Immutable', 'TupleConstructor', 'MapConstructor'].map(on);
  if (canonical ?? immutable ?? tuple) addTupleConstructor(draft, { ...canonical, ...immutable, ...tuple }, !immutable);
  if (immutable ?? map) addMapConstructor(draft, flag(map, 'noArg', immutable !== undefined));
  if (on('InheritConstructors')) inheritConstructors(draft);
  draft.incomplete.members ||= flag(immutable, 'copyWith', false);
}
