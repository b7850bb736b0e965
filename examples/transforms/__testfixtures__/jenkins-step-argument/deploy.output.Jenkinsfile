node {
    deploy environment: 'test', wait: true
    deploy(wait: false,
           environment: env.STAGE) { notify target: 'team' }
    steps.deploy([environment: 'live'])
    deploy 'target'
}
