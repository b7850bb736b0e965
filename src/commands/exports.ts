export { outlineOf } from './outline/classes.js';
export type {
  ClassOutline,
  FieldOutline,
  FileOutline,
  MemberOutline,
  MethodOutline,
  OutlineOptions,
  ParameterOutline,
} from './outline/model.js';
export type { Feature, FeatureBlock, FeatureData, FileSpecs, Mark, Specification } from './specs/model.js';
export { specsOf } from './specs/specifications.js';
