import type { Api, FileInfo } from 'jvmshift';
import type { FileFacts, Question } from '../facts.js';
import type { Options } from '../options.js';
import { callersIn } from './callers.js';
import { contextOf } from './context.js';
import { listsIn } from './lists.js';
import { receiversIn } from './receivers.js';

export function scan(file: FileInfo, api: Api<Question | undefined>, options: Options): FileFacts | undefined {
  const context = contextOf(file, api, options.list);
  const question = api.plan;
  if (question?.kind === 'callers') return { callers: callersIn(context, question.getters) };
  if (question?.kind === 'variables') {
    const declarations = context.root.descendants(['variable_declarator', 'formal_parameter']);
    return { variables: [...new Set(declarations.flatMap((node) => node.field('name')?.text ?? []))] };
  }
  if (options.from !== undefined) {
    const receivers = receiversIn(context);
    return receivers.length > 0 ? { receivers } : undefined;
  }
  const lists = listsIn(context);
  return lists.length > 0 ? { lists } : undefined;
}
