import { arrayRef, binaryRef, primitiveRef } from '../declared.js';
import type { ClassData, ClassHeader, FieldData, Members, MethodData, TypeRef } from '../declared.js';
import type { LinkedClass } from '../link/linked-class.js';
import { completeBuilder } from './builders.js';
import { markCalledMethods } from './callers.js';
import { addDelegatedMethods } from './delegates.js';
import { asParameter, type Draft, generated, isStatic, offerMethod, selfRef } from './draft.js';
import { markUnmodelled } from './generators.js';
import { addGroovyMembers, addSingleton, withDefaultArguments } from './groovy.js';
import { addGroovyBuilders } from './groovy-builders.js';
import { addGroovyConstructors } from './groovy-constructors.js';
import { accessOf, hasDefaultAccess, withModifiers } from './headers.js';
import { addGroovyLoggers, addLombokLogger } from './loggers.js';
import { addLombokMembers } from './lombok.js';
import { addLombokBuilders } from './lombok-builders.js';

function isInterface({ header }: Draft): boolean {
  return header.kind === 'interface' || header.kind === 'annotation';
}

/** JLS 8.9.2, 9.3, 9.4. */
function addImpliedModifiers(draft: Draft, isGroovy: boolean): void {
  const isOpen = isInterface(draft) || isGroovy;
  const method = (data: MethodData): MethodData =>
    withModifiers(
      data,
      isOpen && hasDefaultAccess(data) && 'public',
      isInterface(draft) && !data.hasBody && 'abstract',
      isInterface(draft) && !!data.hasBody && !isStatic(data) && !data.modifiers.includes('private') && 'default',
    );
  const constructor = (data: MethodData): MethodData =>
    withModifiers(data, draft.header.kind === 'enum' ? 'private' : isGroovy && hasDefaultAccess(data) && 'public');
  const field = (data: FieldData): FieldData => withModifiers(data, 'public', 'static', 'final');
  draft.methods = draft.methods.map(method);
  draft.constructors = draft.constructors.map(constructor);
  if (isInterface(draft)) draft.fields = draft.fields.map(field);
}

/** JLS 8.9.3. */
function addEnumMembers(draft: Draft): void {
  const { header, methods } = draft;
  const self = selfRef(draft);
  const modifiers = ['public', 'static'];
  const parameters = [{ name: 'name', type: binaryRef('java/lang/String') }];
  methods.push(
    generated('compiler', header, { name: 'values', modifiers, returnType: arrayRef(self) }),
    generated('compiler', header, { name: 'valueOf', modifiers, returnType: self, parameters }),
  );
}

/** A type by its simple name, so that `List` and `java.util.List` compare equal. */
function spelling(type: TypeRef): string {
  if (type.kind === 'array') return `${spelling(type.element)}[]`;
  if (type.kind === 'wildcard') return '?';
  const name = type.kind === 'resolved' ? ('name' in type.type ? type.type.name : '') : type.name;
  return name.replace(/.*[./]/, '');
}

/** JLS 8.10.3, 8.10.4. */
function addRecordMembers(draft: Draft): void {
  const { header, components } = draft;
  const canonical = {
    parameters: components.map((component) => ({ ...asParameter(component), hasDefault: component.hasDefault })),
    isVarargs: components.at(-1)?.isVarargs ?? false,
  };
  const takes = ({ parameters }: Pick<MethodData, 'parameters'>): string =>
    parameters.map(({ type }) => spelling(type)).join();
  draft.constructors = draft.constructors.map((data) => (data.isCompact ? { ...data, ...canonical } : data));
  if (!draft.constructors.some((data) => takes(data) === takes(canonical))) {
    draft.constructors.push(generated('compiler', header, { ...canonical, modifiers: accessOf(header) }));
  }
  draft.fields.unshift(...components.map((component) => ({ ...component, modifiers: ['private', 'final'] })));
  for (const component of components) {
    const { annotations, type, name } = component;
    offerMethod(draft, generated('compiler', component, { annotations, returnType: type, returnedName: name }));
  }
  const offer = (name: string, returnType: TypeRef, parameters: MethodData['parameters'] = []): void =>
    offerMethod(draft, generated('compiler', header, { name, modifiers: ['public', 'final'], returnType, parameters }));
  offer('toString', binaryRef('java/lang/String'));
  offer('hashCode', primitiveRef('int'));
  offer('equals', primitiveRef('boolean'), [{ name: 'o', type: binaryRef('java/lang/Object') }]);
}

/** JLS 8.8.9. An anonymous class gets none, as no code can call it. */
function addDefaultConstructor({ header, constructors, incomplete }: Draft, isGroovy: boolean): void {
  const { kind, name } = header;
  if (constructors.length > 0 || incomplete.constructors || !name || !['class', 'enum', 'script'].includes(kind))
    return;
  const access = isGroovy ? ['public'] : accessOf(header);
  constructors.push(generated('compiler', header, { modifiers: kind === 'enum' ? ['private'] : access }));
}

function addWhatGroovyGenerates(draft: Draft): void {
  addGroovyMembers(draft);
  addGroovyConstructors(draft);
  addSingleton(draft);
  addGroovyBuilders(draft);
  addGroovyLoggers(draft);
  draft.methods = draft.methods.flatMap(withDefaultArguments);
  draft.constructors = draft.constructors.flatMap(withDefaultArguments);
}

function addWhatLombokGenerates(draft: Draft): void {
  addLombokMembers(draft);
  addLombokBuilders(draft);
  addLombokLogger(draft);
}

export interface AllMembers extends Members {
  /** The generated member classes. */
  readonly classes: readonly ClassData[];
}

/** The written members of a source class, and those that the compiler and known annotations add. */
export function allMembers(owner: LinkedClass, header: ClassHeader, written: Members): AllMembers {
  const draft: Draft = {
    owner,
    header,
    components: written.components,
    fields: [...written.fields],
    methods: [...written.methods],
    constructors: [...written.constructors],
    classes: [],
    incomplete: { ...written.incomplete },
  };
  const isGroovy = owner.file?.language === 'groovy';
  addImpliedModifiers(draft, isGroovy);
  if (header.kind === 'enum') addEnumMembers(draft);
  if (header.kind === 'record') addRecordMembers(draft);
  if (isGroovy || owner.file?.mentionsLombok) {
    completeBuilder(draft);
    (isGroovy ? addWhatGroovyGenerates : addWhatLombokGenerates)(draft);
    addDelegatedMethods(draft, isGroovy);
    markCalledMethods(draft);
    markUnmodelled(draft);
  }
  addDefaultConstructor(draft, isGroovy);
  return draft;
}
