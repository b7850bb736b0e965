class Host implements Greeter {
    List all(List<String> names) { names.collect { welcome it } }
}
