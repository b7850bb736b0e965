- id: jvmshift-check
  name: jvmshift (check)
  description: Fails on a change or a finding of the configured transforms.
  entry: jvmshift --check
  language: node
  files: &sources '(\.(java|groovy|gvy|gy|gsh|gradle|jenkinsfile)|(^|/)Jenkinsfile(\.[^/]+)?)$'
  require_serial: true

- id: jvmshift-fix
  name: jvmshift (fix)
  description: Applies the configured transforms.
  entry: jvmshift
  language: node
  files: *sources
  require_serial: true
