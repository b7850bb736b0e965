import type { ClassInfo } from '../../project/model/model.js';
import type { Node } from '../node.js';

/** The class around a node, then those around that. */
export function enclosingClassesOf(node: Node): ClassInfo[] {
  const classes: ClassInfo[] = [];
  for (let info = node.document.types.enclosingClassOf(node); info; info = info.outer) classes.push(info);
  return classes;
}
