import { defineTransform } from '../../api/transform.js';
import { outlineOf } from './classes.js';

/** Behind `jvmshift outline`. */
export default defineTransform({
  name: 'outline',
  options: { bodies: { type: 'boolean' }, inherited: { type: 'boolean' } },
  transform(file, api, options) {
    api.emit(outlineOf(file, api, options));
  },
});
