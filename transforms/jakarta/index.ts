import { defineRecipe } from 'jvmshift';
import dependencies from './build/dependencies.js';
import libraries from './build/libraries.js';
import descriptors from './files/descriptors.js';
import texts from './files/texts.js';
import { type Options, OPTIONS } from './options.js';
import code from './sources/code.js';
import newMethods from './sources/new-methods.js';

const handOn = ({ ee, except }: Options): Options => ({ ee, except });

/**
 * No step is verified. Code that hands a request to Spring 5 does not compile until Spring is upgraded too, and to
 * withhold that one change would leave a project that works with neither version.
 */
export default defineRecipe({
  name: 'jakarta',
  description: 'Move from javax to jakarta: code, resources, descriptors and API dependencies.',
  options: OPTIONS,
  libraries: ['jakarta-ee-9.api'],
  // The first two go by what the code says before it changes.
  steps: [
    { use: dependencies, options: handOn },
    { use: texts, options: handOn },
    { use: code, options: handOn },
    newMethods,
    { use: descriptors, options: handOn },
    { use: libraries, options: handOn },
  ],
});
