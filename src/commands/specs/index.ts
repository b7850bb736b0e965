import { defineTransform } from '../../api/transform.js';
import { specsOf } from './specifications.js';

/** Behind `jvmshift specs`. */
export default defineTransform({
  name: 'specs',
  languages: ['groovy'],
  mentions: ['extends'],
  transform(file, api) {
    const found = specsOf(file, api);
    if (found.specifications.length > 0) api.emit(found);
  },
});
