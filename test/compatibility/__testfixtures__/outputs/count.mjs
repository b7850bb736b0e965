export default function count(file, { stats, emit }) {
  stats('files');
  emit(file.language);
}
