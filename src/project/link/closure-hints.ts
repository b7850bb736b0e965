/** What `@ClosureParams` and `@DelegatesTo` say of the closure that a parameter takes. */

import { JavaTokens, unlessMismatch } from '../../syntax/java-tokens.js';
import { simpleNameOf } from '../../syntax/names.js';
import type { ParameterData, TypeRef } from '../declared.js';
import { classRefsIn, type Values } from '../generated/draft.js';
import { unknown } from '../model/forms.js';
import type { ClosureHints, Type } from '../model/model.js';
import { readList, readTypeArgument } from '../source/java-phrases.js';
import { GROOVY_DEFAULT_PACKAGES } from './groovy-defaults.js';
import type { Scope } from './scope.js';

const OF_PARAMETER = /\b(First|Second|Third)Param(?:\.(?:(First|Second|Third)GenericType|(Component)))?$/;
const ORDINALS = ['First', 'Second', 'Third'];
/** `Closure.DELEGATE_FIRST` and `DELEGATE_ONLY`, of which a class file has the values. */
const DELEGATE_FIRST = /DELEGATE_(FIRST|ONLY)$|^[13]$/;
const UNSAID = unknown('the annotation does not say what the closure gets');

function valuesOn({ annotations = [] }: ParameterData, simpleName: string): Values | undefined {
  return annotations.find(({ name }) => simpleNameOf(name) === simpleName)?.values;
}

function stringsIn(value = ''): string[] {
  return Array.from(value.matchAll(/(["'])(.*?)\1/g), ([, , text = '']) => text);
}

/** The types in a string such as `Map.Entry<K,V>, Integer`, which are read with Groovy's default imports. */
function typesIn(text: string, scope: Scope): Type[] {
  const byDefault = (name: string): Type | undefined => {
    if ((scope.typeNamed(name)?.kind ?? 'unknown') !== 'unknown') return undefined;
    const types = GROOVY_DEFAULT_PACKAGES.map((packageName) => scope.typeNamed(`${packageName}.${name}`));
    return types.find((type) => type?.kind === 'class' && type.info);
  };
  const tokens = new JavaTokens(text.replaceAll('$', '.'));
  const refs = unlessMismatch((): TypeRef[] => readList(tokens, ',', () => readTypeArgument(tokens, 0)), []);
  return refs.map((ref) => scope.with(byDefault).resolve(ref));
}

function argumentOf(type: Type | undefined, index: number): Type {
  return (type?.kind === 'class' ? type.arguments[index] : undefined) ?? UNSAID;
}

function signaturesOf(values: Values, declared: readonly Type[], scope: Scope): Type[][] {
  const hint = classRefsIn(values['value'])[0]?.name ?? '';
  const options = stringsIn(values['options']);
  const [, position, argument, component] = OF_PARAMETER.exec(hint) ?? [];
  if (position) {
    const type = declared[ORDINALS.indexOf(position)];
    if (component) return [[type?.kind === 'array' ? type.element : UNSAID]];
    return [[argument ? argumentOf(type, ORDINALS.indexOf(argument)) : (type ?? UNSAID)]];
  }
  switch (simpleNameOf(hint)) {
    case 'FromString':
      return options.map((option) => typesIn(option, scope));
    case 'SimpleType':
      return [options.flatMap((option) => typesIn(option, scope))];
    case 'MapEntryOrKeyValue': {
      const map = declared[Number(/argNum=(\d+)/.exec(options.join())?.[1] ?? 0)];
      const pair = [argumentOf(map, 0), argumentOf(map, 1)];
      const [raw] = typesIn('java.util.Map.Entry', scope);
      const entry = raw?.kind === 'class' ? { ...raw, arguments: pair } : UNSAID;
      const index = options.includes('index=true') ? typesIn('java.lang.Integer', scope) : [];
      return [[entry], pair].map((signature) => [...signature, ...index]);
    }
    default:
      return [];
  }
}

/** The delegate is named as a class, as a string, or by a parameter that has `@DelegatesTo.Target`. */
function delegateOf(values: Values, parameters: readonly ParameterData[], scope: Scope): Type | undefined {
  const [named] = stringsIn(values['type']);
  if (named) return typesIn(named, scope)[0];
  const [ref] = classRefsIn(values['value']);
  if (ref && simpleNameOf(ref.name) !== 'Target') return scope.resolve(ref);
  const id = stringsIn(values['target']).join();
  const target = parameters.find((parameter) => {
    const marker = valuesOn(parameter, 'Target');
    return marker && stringsIn(marker['value']).join() === id;
  });
  const type = target && scope.resolve(target.type);
  const index = Number(values['genericTypeIndex'] ?? -1);
  return index === -1 ? type : argumentOf(type, index);
}

/** `parameters` are all of the method's, as they are declared. */
export function closureHintsOf(
  parameter: ParameterData,
  parameters: readonly ParameterData[],
  scope: Scope,
): ClosureHints {
  const [passing, delegating] = [valuesOn(parameter, 'ClosureParams'), valuesOn(parameter, 'DelegatesTo')];
  const declared = passing ? parameters.map(({ type }) => scope.resolve(type)) : [];
  return {
    signatures: passing ? signaturesOf(passing, declared, scope) : [],
    delegate: delegating && {
      type: delegateOf(delegating, parameters, scope) ?? unknown('@DelegatesTo does not name the delegate'),
      isFirst: DELEGATE_FIRST.test(delegating['strategy'] ?? ''),
    },
    isOnlyCalled: parameter.isOnlyCalled ?? false,
  };
}
