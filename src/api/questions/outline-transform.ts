import { defineTransform } from '../transform.js';
import { outlineOf } from './outline/classes.js';

/** Behind `jvmshift outline`. */
export default defineTransform({
  name: 'outline',
  options: { bodies: { type: 'boolean' }, inherited: { type: 'boolean' } },
  transform(file, api, options) {
    api.emit(outlineOf(file, api, options));
  },
});
