import { posix } from 'node:path';
import { importsOf, isWithin, pathOf } from './imports.mjs';

/** `src/*` stands for the files directly in src/, and any other place for a folder with all that is below it. */
function holds(place, path) {
  return place.endsWith('/*') ? posix.dirname(path) === posix.dirname(place) : isWithin(place, path);
}

function locate(layers, path) {
  const places = layers.flatMap((layer, height) => [layer].flat().map((place) => ({ place, height })));
  return places.find(({ place }) => holds(place, path));
}

/** The option lists the layers from the bottom up. Places that share a layer, in an array, do not import each other. */
export const layers = {
  meta: {
    type: 'problem',
    schema: [{ type: 'array' }],
    messages: {
      notBelow: '{{importer}} may import only from the layers below it, and {{target}} is not one of them.',
      unlisted: 'This file is in no layer; add its folder to LAYERS in eslint.config.js.',
    },
  },
  create: (context) => ({
    Program(node) {
      const { options, sourceCode } = context;
      const path = pathOf(context);
      const own = locate(options[0], path);
      if (!own) return context.report({ node, messageId: 'unlisted' });
      for (const { target, offset } of importsOf(path, sourceCode.text)) {
        const other = locate(options[0], target);
        if (other && (other.place === own.place || other.height < own.height)) continue;
        const data = { importer: own.place, target: other?.place ?? target };
        context.report({ loc: sourceCode.getLocFromIndex(offset), messageId: 'notBelow', data });
      }
    },
  }),
};
