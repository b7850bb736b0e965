/** An object that is passed to a function reaches the parameters of the lambdas that the function may be. */

import { isInterface } from '../../project/model/forms.js';
import type { ClassInfo } from '../../project/model/model.js';
import { parametersOf } from '../../syntax/declarations.js';
import { CONSTRUCTOR_DECLARATIONS, LAMBDAS, METHOD_DECLARATIONS } from '../../syntax/kinds.js';
import type { SyntaxNode } from '../../syntax/node.js';
import { isAbstract, membersOf } from '../../types/algebra/members.js';
import type { Analysis } from '../contracts.js';
import { classNameOf } from '../type-facts.js';
import { intoFunction } from './calls.js';
import { exitTo, shared, type Step } from './step.js';

function isFunctional(info: ClassInfo): boolean {
  const isOfObject = (name: string): boolean => ['equals', 'hashCode', 'toString'].includes(name);
  const methods = isInterface(info) ? membersOf(info).methods : [];
  return methods.filter((method) => isAbstract(method) && !isOfObject(method.name)).length === 1;
}

/** The non-private methods, constructors and fields through which other files hand in a function of this interface. */
function entrancesFor(file: Analysis, interfaceName: string): { name: string; variable: SyntaxNode }[] {
  const { root, types } = file;
  const isOfInterface = (variable: SyntaxNode): boolean => classNameOf(types.typeOf(variable)) === interfaceName;
  const parameters = root.descendants([...METHOD_DECLARATIONS, ...CONSTRUCTOR_DECLARATIONS]).flatMap((declaration) => {
    const method = types.methodOf(declaration);
    if (!method || method.modifiers.has('private')) return [];
    const name = method.kind === 'constructor' ? method.owner.simpleName : method.name;
    return parametersOf(declaration).flatMap(({ nameNode }) => (nameNode ? { name, variable: nameNode } : []));
  });
  const fields = file.declaredClasses().flatMap(({ info }) =>
    info.fields.flatMap((field) => {
      const variable = file.declarationOf(field);
      return variable && (field.isProperty || !field.modifiers.has('private')) ? { name: field.name, variable } : [];
    }),
  );
  return [...parameters, ...fields].filter(({ variable }) => isOfInterface(variable));
}

/** The functions of an interface that a file writes, and the ways to the files that hand it more. */
export function functionsOf(file: Analysis, interfaceName: string): Step[] {
  const { root, types } = file;
  // A library's interface serves many ends, so only those of its functions count whose type arguments fit the object.
  const isOwn = types.classNamed(interfaceName)?.origin === 'source';
  const ifFitting = (node: SyntaxNode, steps: () => Step[]): Step => ({
    kind: 'shared',
    key: `function at ${node.start}`,
    ...(!isOwn && node.type !== 'closure' && { holder: node }),
    steps,
  });
  const written = root
    .descendants([...LAMBDAS, 'method_reference'])
    .filter((node) => classNameOf(types.expectedTypeOf(node) ?? types.typeOf(node)) === interfaceName);
  return [
    ...written.map((node) => ifFitting(node, () => intoFunction(file, node))),
    ...entrancesFor(file, interfaceName).map(({ name, variable }) =>
      ifFitting(variable, () => exitTo(file, { kind: 'function', name, owner: interfaceName, onlyIn: undefined })),
    ),
  ];
}

/** The steps of an object that is passed to some function of this class, if it is a functional interface. */
export function intoCallbacks(file: Analysis, info: ClassInfo | undefined): Step[] {
  if (!info || !isFunctional(info)) return [];
  const naming = { kind: 'function', name: info.simpleName, owner: info.name, onlyIn: undefined } as const;
  return shared(info, () => [
    ...functionsOf(file, info.name),
    ...(info.origin === 'source' ? exitTo(file, naming) : []),
  ]);
}
