class Host implements Greeter {
    List all(List<String> names) { names.collect { greet it } }
}
