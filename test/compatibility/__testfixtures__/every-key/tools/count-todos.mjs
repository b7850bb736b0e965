export default {
  name: 'count-todos',
  transform(file, { report }) {
    const count = file.source.split('TODO').length - 1;
    if (count > 0) report(`has ${count} things to do`);
  },
};
