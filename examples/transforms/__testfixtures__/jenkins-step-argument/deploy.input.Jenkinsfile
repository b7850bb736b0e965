node {
    deploy target: 'test', wait: true
    deploy(wait: false,
           'target': env.STAGE) { notify target: 'team' }
    steps.deploy([target: 'live'])
    deploy 'target'
}
